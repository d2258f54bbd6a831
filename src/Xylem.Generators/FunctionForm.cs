using Microsoft.CodeAnalysis;

namespace Xylem.Generators;

/// <summary>
/// One arity of a built-in function, as the source of its definition and of the operator that calls it.
/// </summary>
internal sealed class FunctionForm
{
    // The values of FocusArgument and FunctionTraits.
    private const int FocusItem = 1, FocusStringValue = 2, FocusWhole = 5, ReadsContext = 1;

    private readonly IMethodSymbol method;
    private readonly Signature signature;
    private readonly List<string> parameterTypes;
    private readonly int traits;
    private readonly int focus;
    private readonly bool hasCollation;

    private FunctionForm(IMethodSymbol method, Signature signature, int traits, int focus, bool hasCollation)
    {
        (this.method, this.signature, this.focus, this.hasCollation) = (method, signature, focus, hasCollation);
        var readsContext = hasCollation
            || method.Parameters.Any(p => p.Type.Name is "Execution" or "ComparisonContext");
        this.traits = traits | (readsContext ? ReadsContext : 0);
        parameterTypes = [.. signature.Parameters];
        if (hasCollation)
            parameterTypes.Add("SequenceType.String");
        if (focus is FocusItem or FocusStringValue)
            parameterTypes.RemoveAt(parameterTypes.Count - 1);
    }

    public string Prefix => signature.Prefix;

    public string LocalName => signature.LocalName;

    public int Arity => parameterTypes.Count;

    public string ClassName => $"Call_{Prefix}_{LocalName.Replace('-', '_')}_{Arity}";

    private int ArgumentCount => Arity + (focus == 0 ? 0 : focus == FocusWhole ? 3 : 1);

    private int PassedCount => ArgumentCount - (hasCollation ? 1 : 0);

    // A strict function reads all of every argument before it does anything, and gives its result whole.
    private bool IsStrict => !hasCollation && method.ReturnType.Name != "ItemIterator" && method.Parameters
        .Where(parameter => Supplied(parameter.Type, "") is null)
        .Take(PassedCount)
        .Select(ReadsWhole)
        .All(isWhole => isWhole);

    public static IEnumerable<FunctionForm> Of(IMethodSymbol method, AttributeData attribute)
    {
        var signature = new Signature((string)attribute.ConstructorArguments[0].Value!);
        var (traits, focus) = (Named("Traits") as int? ?? 0, Named("Focus") as int? ?? 0);
        yield return new(method, signature, traits, focus, hasCollation: false);
        if (focus is FocusItem or FocusStringValue)
            yield return new(method, signature, traits, 0, hasCollation: false);
        if (Named("Collated") is true)
            yield return new(method, signature, traits, 0, hasCollation: true);

        object? Named(string name) => attribute.NamedArguments.FirstOrDefault(pair => pair.Key == name).Value.Value;
    }

    public string Source()
    {
        var (baseClass, entry, result) = method.ReturnType.Name switch
        {
            "Sequence" => ("Operator", "Sequence Evaluate", Call()),
            "ItemIterator" => ("LazyOperator", "ItemIterator Iterate", $"new LocatedIterator({Call()}, Position)"),
            "Boolean" => ("BooleanOperator", "bool Test", Call()),
            _ => ("ItemOperator", "Item First", $"Marshalling.From({Call()})"),
        };
        var fields = Enumerable.Range(0, ArgumentCount)
            .Select(i => $"private readonly Operator argument{i} = site.Arguments[{i}];");
        return $$"""
            file sealed class {{ClassName}}(CallSite site) : {{baseClass}}{{(IsStrict ? ", IStrictOperator" : "")}}
            {
                private readonly StaticEnvironment environment = site.Environment;
                {{string.Join("\n    ", fields)}}

                public static FunctionDefinition Define() => new(
                    new QName({{Signature.NamespaceOf(Prefix)}}, "{{LocalName}}", "{{Prefix}}"),
                    new FunctionType([{{string.Join(", ", parameterTypes)}}], {{signature.Result}}),
                    static site => new {{ClassName}}(site) { Position = site.Position })
                {
                    Traits = (FunctionTraits){{traits}},
                    Focus = (FocusArgument){{focus}},
                    FocusType = {{(focus == FocusItem ? signature.Parameters.Last() : "null")}},
                };

                public override {{entry}}(Frame frame)
                {{Located(result)}}
                {{(IsStrict ? ApplySource() : "")}}
            }

            """;
    }

    private static string Located(string result) => $$"""
        {
                try
                {
                    return {{result}};
                }
                catch (XylemException error) when (error.Locate(Position))
                {
                    throw;
                }
            }
        """;

    private string ApplySource()
    {
        var call = Call(isApplied: true);
        return "public Sequence Apply(ReadOnlySpan<Sequence> operands, Execution execution)\n    "
            + Located(method.ReturnType.Name == "Sequence" ? call : $"Marshalling.From({call})");
    }

    private bool ReadsWhole(IParameterSymbol parameter, int index) => parameter.Type.Name switch
    {
        "Sequence" => true,
        "ItemIterator" or "Length" or "Truth" => false,
        _ => index >= Arity || !parameterTypes[index].EndsWith("OrMore)", StringComparison.Ordinal),
    };

    private string Call(bool isApplied = false)
    {
        var next = 0;
        var arguments = new List<string>();
        foreach (var parameter in method.Parameters)
        {
            var value = Supplied(parameter.Type, isApplied ? "execution" : "frame.Execution")
                ?? (next < PassedCount ? Passed(parameter.Type, next++, isApplied) : null);
            if (value is not null)
                arguments.Add($"@{parameter.Name}: {value}");
        }

        return next == PassedCount
            ? $"global::{method.ContainingType}.{method.Name}({string.Join(", ", arguments)})"
            : throw new FormatException("the method has fewer parameters than the signature");
    }

    private string? Supplied(ITypeSymbol type, string execution)
    {
        var collation = hasCollation
            ? $"frame.Execution.FindCollation(argument{PassedCount}.First(frame).AsString, environment.BaseUri)"
            : "environment.DefaultCollation";
        return type.Name switch
        {
            "Execution" => execution,
            "StaticEnvironment" => "environment",
            "Collation" => collation,
            "ComparisonContext" => $"new ComparisonContext({collation}, {execution})",
            _ => null,
        };
    }

    private static string Passed(ITypeSymbol type, int index, bool isApplied)
    {
        var isNullable = type.NullableAnnotation == NullableAnnotation.Annotated;
        var name = type is INamedTypeSymbol { Name: "Nullable" } nullable ? nullable.TypeArguments[0].Name : type.Name;
        var item = isApplied ? $"operands[{index}].Single" : $"argument{index}.First(frame)";
        return name switch
        {
            "Sequence" => isApplied ? $"operands[{index}]" : $"argument{index}.Evaluate(frame)",
            "ItemIterator" => $"argument{index}.Iterate(frame)",
            "Item" => item,
            "Length" => $"new Length(argument{index}.Count(frame))",
            "Truth" => $"new Truth(argument{index}.Test(frame))",
            "FunctionItem" or "MapItem" or "ArrayItem" => $"({name}){item}.Reference!",
            _ => $"Marshalling.To{(isNullable ? "Nullable" : "")}{name}({item})",
        };
    }
}
