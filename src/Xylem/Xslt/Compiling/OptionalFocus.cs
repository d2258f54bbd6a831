using Xylem.Binding;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>The focus of a named template, whose variables are empty if its caller has none.</summary>
internal sealed class OptionalFocus(Variable item, Variable position, Variable size) : FocusSource
{
    public override Plan Item(SourcePosition at) => Present(item, "item", at);

    public override Plan Position(SourcePosition at) => Present(position, "position", at);

    public override Plan Size(SourcePosition at) => Present(size, "size", at);

    public override Plan OrEmpty(Plan part) => part is Check check ? check.Input : part;

    private static Plan Present(Variable variable, string part, SourcePosition at) =>
        Check.Of(variable.At(at), variable.Type.ItemType.One, $"the context {part}", ErrorCode.XPDY0002);
}
