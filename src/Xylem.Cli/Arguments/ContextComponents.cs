using System.Globalization;
using Xylem.Binding;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Syntax;

namespace Xylem.Cli.Arguments;

/// <summary>The parts of the static context that -c sets.</summary>
internal static class ContextComponents
{
    private const string SchemaTypes = "schema-types";

    // They are applied in this order, so that each can use the prefixes and collations of those before it.
    private static readonly (string[] Names, Func<CompileSettings, Pair, CompileSettings> Apply)[] All =
    [
        (["static-ns", "static-namespaces"], DeclarePrefixes),
        (["default-elem-ns"], (s, p) => Declare(s, "", UriOrNone(p))),
        (["default-func-ns"], (s, p) => s with { DefaultFunctionNamespace = UriOrNone(p) }),
        (["base-uri"], (s, p) => s with { BaseUri = AbsoluteUri(p.Value) }),
        (["compatibility"], (s, p) => s with { IsXPath10Compatible = p.Either("true", "false") }),
        (["variables", "in-scope-variables"], DeclareVariables),
        (["ctx-item-type"], SetContextItemType),
        (["func-signatures"], DeclareFunctions),
        (["static-collations"], NameCollations),
        (["default-collation", "default-collations"],
            (s, p) => s with { DefaultCollation = FindCollation(s, p.Value) is null ? throw NoCollation(p) : p.Value }),
        (["construction"], (s, p) => WithMode(s, ConstructionModes.PreserveTypes, p.Either("preserve", "strip"))),
        (["default-es-order"], (s, p) => s with { IsEmptyGreatest = p.Either("greatest", "least") }),
        (["boundary-space", "boundary-space-policy", "boundary-space-polizy"],
            (s, p) => s with { PreservesBoundarySpace = p.Either("preserve", "strip") }),
        (["copy-ns-mode"], SetCopyModes),

        // The schemas are loaded beforehand, with those of -xsd.
        ([SchemaTypes], (s, _) => s),

        // These only permit another order or inform static typing, so no result depends on them.
        (["ordering"], (s, p) => Checked(s, p.Either("ordered", "unordered"))),
        (["static-documents", "static-collections"],
            (s, p) => p.Value.Split(';').All(Uris.IsWellFormed) ? s : throw p.Wrong("a list of URIs")),
        (["static-default-collection-type"], (s, p) => Checked(s, TypeOf(s, p.Value))),
    ];

    public static IEnumerable<string> AllNames => All.SelectMany(component => component.Names);

    public static IEnumerable<string> SchemaFiles(List<Pair> pairs) => pairs
        .Where(pair => pair.Name == SchemaTypes)
        .SelectMany(pair => pair.Value.Split(';', StringSplitOptions.RemoveEmptyEntries));

    public static CompileSettings Apply(CompileSettings settings, List<Pair> pairs)
    {
        foreach (var (names, apply) in All)
        {
            foreach (var pair in pairs)
            {
                try
                {
                    settings = Array.IndexOf(names, pair.Name) < 0 ? settings : apply(settings, pair);
                }
                catch (XylemException error)
                {
                    throw new UsageException($"{pair.Name} cannot be {Errors.Quote(pair.Value)}: {error.Message}");
                }
            }
        }

        return settings;
    }

    public static CompileSettings Declare(CompileSettings settings, string prefix, string uri)
    {
        if (prefix is "xml" or "xmlns" || (prefix.Length > 0 && !XmlChars.IsNCName(prefix)))
            throw new UsageException($"{Errors.Quote(prefix)} cannot be declared as a prefix");
        if (uri is Namespaces.Xml or Namespaces.Xmlns || (uri.Length == 0 && prefix.Length > 0))
            throw new UsageException($"the namespace {Errors.Quote(uri)} cannot be declared");
        return settings with { Namespaces = settings.Namespaces.Declare(prefix, uri) };
    }

    private static CompileSettings Checked<T>(CompileSettings settings, T _) => settings;

    private static string UriOrNone(Pair pair) => pair.Value == "none" ? "" : pair.Value;

    private static string AbsoluteUri(string text) => Uris.IsAbsolute(text) && !Path.IsPathRooted(text)
        ? text
        : Uris.FromPath(Directory.Exists(text) ? $"{text.TrimEnd('/')}/" : text);

    private static CompileSettings DeclarePrefixes(CompileSettings settings, Pair pair) => pair
        .Tuples("(prefix,uri);...")
        .Aggregate(settings, (declared, tuple) => Declare(declared, tuple.First.Trim(), tuple.Second.Trim()));

    private static CompileSettings DeclareVariables(CompileSettings settings, Pair pair) => settings with
    {
        Variables = settings.Variables.AddRange(pair.Tuples("(name,type);...").Select(tuple =>
            new HostVariable(NameOf(settings, tuple.First.Trim().TrimStart('$')), TypeOf(settings, tuple.Second)))),
    };

    private static CompileSettings SetContextItemType(CompileSettings settings, Pair pair) =>
        TypeOf(settings, pair.Value) is { Occurrence: Occurrence.One } type
            ? settings with { ContextItemType = type.ItemType }
            : throw pair.Wrong("the type of one item");

    private static CompileSettings DeclareFunctions(CompileSettings settings, Pair pair)
    {
        const string Form = "(name,arity,type,...);..., with a type for each parameter";
        foreach (var (name, rest) in pair.Tuples(Form))
        {
            var parts = rest.Split(',', 2);
            var signature = TypeOf(settings, $"function({parts.ElementAtOrDefault(1)}) as item()*").ItemType;
            if (!int.TryParse(parts[0], CultureInfo.InvariantCulture, out var arity)
                || signature is not FunctionType type || type.Parameters.Length != arity)
            {
                throw pair.Wrong(Form);
            }

            var function = new DeclaredFunction(NameOf(settings, name.Trim()), type);
            settings = settings with { Functions = settings.Functions.Add(function) };
        }

        return settings;
    }

    private static CompileSettings NameCollations(CompileSettings settings, Pair pair)
    {
        foreach (var (name, known) in pair.Tuples("(uri,collation);..."))
        {
            var collation = FindCollation(settings, known.Trim()) ?? throw NoCollation(pair with { Value = known });
            var others = settings.Collations;
            settings = settings with { Collations = uri => uri == name.Trim() ? collation : others?.Invoke(uri) };
        }

        return settings;
    }

    private static Collation? FindCollation(CompileSettings settings, string uri) =>
        settings.Collations?.Invoke(uri) ?? Collation.Find(uri);

    private static UsageException NoCollation(Pair pair) => pair.Wrong($"a collation, such as {Collation.UcaUri}");

    private static CompileSettings SetCopyModes(CompileSettings settings, Pair pair) => pair.Value
        .Split([',', ';'], StringSplitOptions.TrimEntries)
        .Aggregate(settings, (set, word) => word switch
        {
            "preserve" or "no-preserve" => WithMode(set, ConstructionModes.PreserveNamespaces, word == "preserve"),
            "inherit" or "no-inherit" => WithMode(set, ConstructionModes.InheritNamespaces, word == "inherit"),
            _ => throw pair.Wrong("preserve or no-preserve, a comma, and inherit or no-inherit"),
        });

    private static CompileSettings WithMode(CompileSettings settings, ConstructionModes mode, bool isOn) =>
        settings with { Construction = isOn ? settings.Construction | mode : settings.Construction & ~mode };

    private static QName NameOf(CompileSettings settings, string text) => WrittenName.Resolve(text, settings.Namespaces)
        ?? throw new UsageException($"{Errors.Quote(text)} is not a name, or its prefix is not declared");

    private static SequenceType TypeOf(CompileSettings settings, string text)
    {
        var prefixes = settings.Namespaces.Bindings()
            .Aggregate(Names.Predeclared, (scope, binding) => scope.Declare(binding.Prefix, binding.Uri));
        return new TypeBinder(prefixes, settings.Schemas).Bind(Parser.ParseSequenceType(text));
    }
}
