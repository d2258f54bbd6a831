using System.Diagnostics;
using Xylem.Cli.Arguments;
using Xylem.Cli.Input;
using Xylem.Cli.Messages;
using Xylem.Cli.Output;
using Xylem.Cli.Running;
using Xylem.Cli.Terminals;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.PlanFiles;
using Xylem.Runtime;
using Xylem.Serialization;
using Xylem.Xslt;

namespace Xylem.Cli.Transforming;

/// <summary>Compiles a stylesheet, and runs it on the input, which another core reads meanwhile.</summary>
internal sealed class XsltJob(Options options, Terminal terminal, Reporter reporter, CancellationToken cancellation)
    : IDisposable
{
    private readonly StandardOutput standardOutput = new(terminal, reporter.Progress);
    private readonly OutputFile? file = options.OutputFile is { } path ? new OutputFile(path) : null;
    private readonly Timings timings = new();

    private Stream Output => options.DiscardsResult ? Stream.Null : (Stream?)file ?? standardOutput;

    public void Run()
    {
        var start = Stopwatch.GetTimestamp();
        var setup = new Setup(options, reporter, cancellation);
        var loader = new InputLoader(options, setup, terminal.Input, reporter);
        var variables = new VariableValues(options, setup, loader);
        var source = options is { Inputs: [var input], Explains: false, CompilesOnly: false }
            ? Task.Run(() => Load(loader, input) ?? throw ErrorCode.FODC0002.Error("standard input is empty"))
            : null;
        var stylesheet = Compile(setup, variables);

        var isPiped = source is null && options.UsesOfStandardInput == 0 && terminal.IsInputRedirected
            && options is { Template: null, Explains: false, CompilesOnly: false };
        var piped = isPiped ? Load(loader, InputSource.File("-")) : null;
        var invocation = InvocationOf(stylesheet, setup, source is not null || piped is not null);
        var executable = stylesheet.ExecutableFor(invocation);
        timings.Compile = Stopwatch.GetElapsedTime(start) - (isPiped ? timings.Load : default);

        file?.Open();
        if (options.Explains)
            Explain(executable);
        else if (!options.CompilesOnly)
            Execute(stylesheet, invocation, setup, Settings(stylesheet, setup, variables, Await(source) ?? piped));
        file?.Commit();
        if (options.PrintsTiming)
            reporter.Print(timings.ToString());
    }

    public void Dispose()
    {
        file?.Dispose();
        standardOutput.Dispose();
    }

    private static Sequence? Await(Task<Sequence>? loading) =>
        loading is null ? default(Sequence?) : loading.GetAwaiter().GetResult();

    private static QName Expand(string name, Setup setup) =>
        ExpandedNames.Parse(name, setup.Compiling.Namespaces.Ensure("xsl", Namespaces.Xslt), "", out _)
        ?? throw new UsageException($"{Errors.Quote(name)} is no name, or has a prefix that -n does not declare");

    private void Explain(Executable executable)
    {
        using var writer = new StreamWriter(Output, leaveOpen: true);
        PlanFile.ExplainStylesheet(executable.Plan, writer);
    }

    private Sequence? Load(InputLoader loader, InputSource input)
    {
        var start = Stopwatch.GetTimestamp();
        var value = loader.Load(input, ItemType.Any, isMainInput: true);
        timings.Load = Stopwatch.GetElapsedTime(start);
        return value;
    }

    private Stylesheet Compile(Setup setup, VariableValues variables)
    {
        var parsing = XsltSettings.ForModules(setup.Parsing, setup.Compiling.Parsing);
        var packages = options.Packages.ConvertAll(path => ReadModule(InputSource.File(path), setup, parsing));
        return new Stylesheet(ReadModule(options.Query!, setup, parsing), new XsltSettings
        {
            Compiling = setup.Compiling,
            Parsing = parsing,
            StaticParameters = name => variables.Find(name, SequenceType.Any),
            Packages = name => packages.FindAll(
                package => ModuleFinder.OutermostOf(package)?.Attribute("", "name") == name),
        });
    }

    // A sandbox lets the command line name the stylesheet, but not the stylesheet name entities.
    private Node ReadModule(InputSource module, Setup setup, ParseOptions parsing)
    {
        using var stream = module.Uri is { } uri ? setup.UserAccess.Open(uri, ErrorCode.FODC0002) : null;
        var document = DocumentParser.Parse(stream ?? terminal.Input, module.Uri ?? setup.Compiling.BaseUri, parsing);
        document.Tree.DocumentUri = module.Uri;
        return document;
    }

    private Invocation InvocationOf(Stylesheet stylesheet, Setup setup, bool hasSource) =>
        options.Template is { } template ? new(InvocationKind.CallTemplate, Expand(template, setup))
        : options.Mode is { } mode ? new(InvocationKind.ApplyTemplates, Expand(mode, setup))
        : stylesheet.DefaultInvocation(hasSource);

    private ExecutionSettings Settings(Stylesheet stylesheet, Setup setup, VariableValues variables, Sequence? source)
    {
        if (source is { Single.IsNode: true } node)
            source = stylesheet.Prepare(node.Single.AsNode);
        return setup.Executing with
        {
            Variables = (name, type) => name is null ? source : variables.Find(name, type),
            Documents = uri =>
                source is { Single: { IsNode: true, AsNode: var same } } && same.Tree.DocumentUri == uri ? same : null,
            Validation = options.Validation == ValidationMode.None ? null : setup.Validate,
            BaseOutputUri = Uris.FromPath(options.OutputFile ?? "./"),
            Trace = reporter.Trace,
            Message = (message, _, terminates) => Show(message, terminates),
            Warn = reporter.Warn,
        };
    }

    // One that terminates is in the error.
    private void Show(Node message, bool terminates)
    {
        if (!terminates)
            reporter.Print($"{XylemMessage.TextOf(message)}\n");
    }

    private void Execute(Stylesheet stylesheet, Invocation invocation, Setup setup, ExecutionSettings settings)
    {
        settings = stylesheet.SettingsFor(invocation, settings);
        for (var run = 0; run < options.Repetitions; run++)
        {
            var (start, output) = (Stopwatch.GetTimestamp(), run == 0 ? Output : Stream.Null);
            var serializer = stylesheet.SerializerFor(chosen => Serializer.Create(output, chosen), setup.Serialization);
            stylesheet.ExecutableFor(invocation)
                .Push(settings with { PrincipalFormat = serializer.Reformat }, serializer);
            serializer.Complete();

            var time = Stopwatch.GetElapsedTime(start);
            timings.Execute = run == 0 || time < timings.Execute ? time : timings.Execute;
            settings = settings with { Message = null, Trace = null, Warn = null };
        }
    }
}
