using Xylem.Binding;
using Xylem.Functions;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>The small shapes of plan that many instructions are made of.</summary>
internal static class Xsl
{
    private static readonly StaticEnvironment NoEnvironment = new();

    /// <summary>Calls one of the engine's own <c>xsl:</c> functions, with arguments that have its types.</summary>
    public static BuiltInCall Call(string name, SourcePosition at, params ReadOnlySpan<Plan> arguments)
    {
        var function = FunctionLibrary.Find(new QName(Namespaces.XsltSupport, name), arguments.Length)!;
        return new BuiltInCall(function, [.. arguments], NoEnvironment) { Position = at };
    }

    public static Plan Sequence(IReadOnlyList<Plan> parts) =>
        parts.Count == 0 ? Constant.Empty : parts.Count == 1 ? parts[0] : new SequenceOf([.. parts]);

    public static Constant Name(QName name) => new(Item.QName(name));

    public static Fail Fail(ErrorCode code, string message, SourcePosition at) => new(code, message) { Position = at };

    /// <summary>Applies the function conversion rules, with the error that XSLT has for the place.</summary>
    public static Plan Convert(Plan value, SequenceType? type, string role, ErrorCode code, SourcePosition at) =>
        type is null || type == SequenceType.Any ? value
        : Conversion.Of(value, type, role) is var converted && converted is Conversion conversion
            && !ReferenceEquals(converted, value)
            ? conversion with { Code = code, Position = at }
            : converted;

    /// <summary>Gives a plan a position if it has none.</summary>
    public static Plan At(this Plan plan, SourcePosition at) =>
        plan.Position.Source is null ? plan with { Position = at } : plan;

    /// <summary>The item, the position and the size, each empty if the focus is absent.</summary>
    public static Plan[] Parts(this FocusSource focus, SourcePosition at) =>
        [focus.OrEmpty(focus.Item(at)), focus.OrEmpty(focus.Position(at)), focus.OrEmpty(focus.Size(at))];
}
