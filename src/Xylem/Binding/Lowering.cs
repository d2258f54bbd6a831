using Xylem.Functions;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Binding;

/// <summary>The small shapes of plan that many expressions are made of.</summary>
internal static class Lowering
{
    public static Plan At(this Variable variable, SourcePosition position) =>
        new VariableReference(variable) { Position = position };

    /// <summary>A function of one argument in the <c>fn</c> namespace.</summary>
    public static BuiltInFunction Unary(string localName) =>
        FunctionLibrary.Find(new QName(Namespaces.Functions, localName), 1)!;

    /// <summary>Atomizes an operand that must give at most one value.</summary>
    public static Plan OptionalAtomic(Plan operand, string role) =>
        Check.Of(Atomize.Of(operand), ItemType.AnyAtomic.ZeroOrOne, role);

    /// <summary>Binds a value to a variable of its own, for a body that needs it more than once.</summary>
    public static Plan Share(Plan value, Func<Plan, Plan> body)
    {
        var variable = new Variable(null, value.Type);
        return new Let(variable, value, body(variable.At(value.Position))) { Position = value.Position };
    }
}
