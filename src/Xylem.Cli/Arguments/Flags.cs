using Xylem.Binding;
using Xylem.Cli.Input;
using Xylem.Parsing;
using Xylem.Serialization;

namespace Xylem.Cli.Arguments;

/// <summary>Every option of the command, in the order of the help. The names in camel case are MXQuery's.</summary>
internal static class Flags
{
    public static readonly Flag[] All =
    [
        // The query.
        new("--queryFile", "-f", "FILE", "Read the query or a plan from a file, or with - from standard input",
            (o, a) => o.SetQuery(InputSource.File(a.Path()))),
        new("--inlineQuery", "-i", "QUERY", "Run this query, whatever it starts with",
            (o, a) => o.SetQuery(InputSource.Literal(a.Value()))),
        new("--queryPlan", "-p", "FILE", "Run a plan that -sp has saved", SetPlan),
        new("--xpath", null, null, "Read the query as XPath 3.1, not XQuery 3.1",
            (o, _) => o.Compiling = o.Compiling with { Language = Language.XPath }),
        new("--externalVariable", "-e", "BINDING", "Set a variable: name:=text, name=FILE or name- (standard input)",
            VariableBinding.Read),
        new("--default-namespace", "-N", "URI", "Match unprefixed element names in this namespace",
            (o, a) => o.Context.Add(new Pair("default-elem-ns", a.Value()))),
        new("--namespace", "-n", "PREFIX=URI", "Declare a prefix", DeclarePrefix),
        new("--context", "-c", "NAME=VALUE...", "Set parts of the static context, such as base-uri=URI",
            (o, a) => o.Context.AddRange(a.Pairs(ContextComponents.AllNames))),

        // Input.
        new("--input-format", null, "FORMAT", "Read the input as xml, json, jsonl, html, csv, tsv or text", SetFormat),
        new("--input-encoding", null, "NAME", "Decode the input from this encoding, such as shift_jis", SetEncoding),
        new("--csv-delimiter", null, "CHARACTER", "Part the fields of CSV at this character, or at tab", SetDelimiter),
        new("--dtdAwareness", "-dtd", null, "Load external DTDs and entities, and validate if a DTD declares elements",
            (o, _) => o.Parsing = o.Parsing with { LoadsExternalEntities = true, ValidatesDeclaredElements = true }),
        new("--validation", "-val", "strict|lax", "Validate XML input against its schema; strict unless lax follows",
            SetValidation),
        new("--schemaFiles", "-xsd", "FILE;...", "Load schemas, for validation and for the query",
            (o, a) => o.SchemaFiles.AddRange(a.Path().Split(';', StringSplitOptions.RemoveEmptyEntries))),
        new("--catalog", null, "FILE", "Find DTDs, schemas and other resources through an OASIS catalog",
            (o, a) => o.Catalogs.Add(a.Path())),
        new("--stream", null, "auto|require|off", "Read only what the query needs, record by record if it can (auto)",
            SetStreaming),
        new("--xmlStream", "-str", null, "Read XML input as a sequence of elements, not as one document",
            (o, _) => o.ReadsSequences = true),
        new("--scriptingMode", "-sm", null, "Allow scripts: semicolons, blocks, assignment, while and exit",
            (o, _) => o.IsScripting = true),
        new("--continuousMode", "-cm", null, "Allow the ** type, and refuse what cannot finish on an endless input",
            (o, _) => o.IsContinuous = true),
        new("--follow", null, null, "Wait at the end of the input file for more; implies -cm and -str",
            (o, _) => (o.Follows, o.IsContinuous, o.ReadsSequences) = (true, true, true)),

        // Output.
        new("--outputFile", "-o", "FILE", "Write the result to a file, which is replaced only after success",
            (o, a) => o.OutputFile = a.Path() is not ("-" or "/dev/stdout") and var path ? path : null),
        new("--serializer", "-s", "NAME=VALUE...", "Set serialization parameters, such as method=json indent=yes",
            (o, a) => o.Serialization.AddRange(a.Pairs(ParameterNames.All))),
        new("--discardResult", "-d", null, "Run the query but print no result", (o, _) => o.DiscardsResult = true),
        new("--printStores", "-ps", null, "Print the global variables and the documents after the result",
            (o, _) => o.PrintsStores = true),

        // Updates.
        new("--updateFiles", "-x", null, "Save the documents that the query updates, and those of fn:put",
            (o, _) => o.SavesUpdates = true),
        new("--backupUpdates", "-b", null, "With -x, keep each old file as FILE.bak", (o, _) => o.KeepsBackups = true),
        new("--noBackupUpdates", null, null, "Keep no old files, which is the default",
            (o, _) => o.KeepsBackups = false),
        new("--diff", null, null, "Print the updates as a unified diff, and save nothing",
            (o, _) => o.ShowsDiff = true),

        // Safety and limits.
        new("--allow-network", null, null, "Allow reading http and https URIs", (o, _) => o.AllowsNetwork = true),
        new("--sandbox", null, null, "Deny the query files, the network and environment variables",
            (o, _) => o.IsSandboxed = true),
        new("--timeout", null, "SECONDS", "Stop with an error after this long", (o, a) => o.Timeout = a.Seconds()),
        new("--max-document-depth", null, "N", "How deep elements may nest (100000)",
            (o, a) => o.Parsing = o.Parsing with { DepthLimit = (int)a.Number(int.MaxValue) }),
        new("--max-query-depth", null, "N", "How deep a query may nest (1000)",
            (o, a) => o.Compiling = o.Compiling with { Parsing = new() { NestingLimit = (int)a.Number(1_000_000) } }),
        new("--max-entity-expansion", null, "N", "How many characters entities may expand to",
            (o, a) => o.Parsing = o.Parsing with { ExpansionLimit = a.Number(long.MaxValue) }),
        new("--max-tail-calls", null, "N", "How many tail calls may follow each other (250000000)",
            (o, a) => o.Executing = o.Executing with { TailCallLimit = a.Number(long.MaxValue) }),
        new("--max-stack", null, "MB", "How much stack a recursion may take (256)",
            (o, a) => o.Executing = o.Executing with { StackMegabytes = (int)a.Number(1 << 16) }),

        // Checking and measuring.
        new("--compileOnly", "-k", null, "Check the query, and do not run it", (o, _) => o.CompilesOnly = true),
        new("--explain", "-ex", null, "Print the optimized plan as XML, and do not run it",
            (o, _) => o.Explains = true),
        new("--serializePlan", "-sp", "FILE", "Save the plan for -p; with -k, do not run it",
            (o, a) => o.SavedPlanFile = a.Path()),
        new("--profile", null, null, "Print the plan with each operator's time and items on standard error",
            (o, _) => o.Profiles = true),
        new("--timing", "-t", null, "Print the times to compile, load and execute on standard error",
            (o, _) => o.PrintsTiming = true),
        new("--repeat", null, "N", "Execute N times, print the result once, and report the best time",
            (o, a) => (o.Repetitions, o.PrintsTiming) = ((int)a.Number(int.MaxValue), true)),
        new("--no-optimize", null, null, "Turn the optimizer's rewrites off",
            (o, _) => o.Compiling = o.Compiling with { Optimizes = false }),
        new("--backend", null, "NAME", "auto, which compiles what is hot, interpreter or compiler (auto)", SetBackend),

        new("--fulltextMode", "-fm", null, "Accepted for MXQuery's sake; always on", (_, _) => { }),
        new("--schemaAwareness", "-sa", null, "Accepted for MXQuery's sake; always on", (_, _) => { }),
        new("--updateMode", "-um", null, "Accepted for MXQuery's sake; always on", (_, _) => { }),
        new("--xquery11Mode", "-11m", null, "Accepted for MXQuery's sake; always on", (_, _) => { }),
        new("--version", null, null, "Print the version", (o, _) => o.ShowsVersion = true),
        new("--help", "-h", null, "Print this help", (o, _) => o.ShowsHelp = true),
        new("-?", null, null, null, (o, _) => o.ShowsHelp = true),
    ];

    public static Flag? Find(Flag[] flags, string name)
    {
        foreach (var flag in flags)
        {
            if (name == flag.Name || name == flag.ShortName)
                return flag;
        }

        return null;
    }

    private static void SetPlan(Options options, ArgumentReader arguments)
    {
        options.SetQuery(InputSource.File(arguments.Path()));
        options.IsQueryAPlan = true;
    }

    private static void DeclarePrefix(Options options, ArgumentReader arguments)
    {
        var text = arguments.Value();
        if (text.Split('=', 2) is not [var prefix, var uri])
            throw arguments.Wrong(text, "PREFIX=URI");
        options.Compiling = ContextComponents.Declare(options.Compiling, prefix, uri);
    }

    private static void SetFormat(Options options, ArgumentReader arguments)
    {
        var name = arguments.Value();
        options.Format = InputFormats.Named(name)
            ?? throw arguments.Wrong(name, "xml, json, jsonl, html, csv, tsv or text");
    }

    private static void SetEncoding(Options options, ArgumentReader arguments)
    {
        var name = arguments.Value();
        options.Encoding = Encodings.Find(name) ?? throw arguments.Wrong(name, "an encoding, such as windows-1251");
    }

    private static void SetDelimiter(Options options, ArgumentReader arguments) =>
        options.CsvDelimiter = arguments.Value() switch
        {
            "tab" or @"\t" => '\t',
            [not ('"' or '\r' or '\n') and var delimiter] => delimiter,
            var other => throw arguments.Wrong(other, "one character, or tab"),
        };

    private static void SetBackend(Options options, ArgumentReader arguments) =>
        options.Compiling = options.Compiling with
        {
            Backend = arguments.Value() switch
            {
                "auto" => Backend.Auto,
                "interpreter" => Backend.Interpreter,
                "compiler" => Backend.Compiler,
                var other => throw arguments.Wrong(other, "auto, interpreter or compiler"),
            },
        };

    private static void SetStreaming(Options options, ArgumentReader arguments) =>
        options.Streaming = arguments.Value() switch
        {
            "auto" => StreamingMode.Automatic,
            "require" => StreamingMode.Required,
            "off" => StreamingMode.Off,
            var other => throw arguments.Wrong(other, "auto, require or off"),
        };

    private static void SetValidation(Options options, ArgumentReader arguments) =>
        options.Validation = arguments.ValueIf(word => word is "strict" or "lax") switch
        {
            null or "strict" => ValidationMode.Strict,
            "lax" => ValidationMode.Lax,
            var other => throw arguments.Wrong(other, "strict or lax"),
        };
}
