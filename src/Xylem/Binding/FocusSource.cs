using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Binding;

/// <summary>Gives the plans for the parts of a focus.</summary>
internal abstract class FocusSource
{
    public abstract Plan Item(SourcePosition at);

    public abstract Plan Position(SourcePosition at);

    public abstract Plan Size(SourcePosition at);

    /// <summary>Makes a part of this focus give the empty sequence if the focus is absent.</summary>
    public abstract Plan OrEmpty(Plan part);
}

/// <summary>The focus that a path, a predicate or <c>!</c> sets.</summary>
internal sealed class LoopFocus(Focus focus) : FocusSource
{
    public static Focus Over(Plan input) => new(
        new Variable(null, input.Type.ItemType.One),
        new Variable(null, SequenceType.Integer),
        new Variable(null, SequenceType.Integer));

    public override Plan Item(SourcePosition at) => focus.Item.At(at);

    public override Plan Position(SourcePosition at) => focus.Position!.At(at);

    public override Plan Size(SourcePosition at) => focus.Size!.At(at);

    public override Plan OrEmpty(Plan part) => part;
}

/// <summary>The focus of the query body and of global initializers: the initial context item, if any.</summary>
internal sealed class InitialFocus(GlobalVariable contextItem) : FocusSource
{
    public override Plan Item(SourcePosition at) => new GlobalReference(contextItem) { Position = at };

    public override Plan Position(SourcePosition at) =>
        new For(new Focus(new Variable(null, contextItem.Type)), Item(at), Constant.Of(1)) { Position = at };

    public override Plan Size(SourcePosition at) => Position(at);

    public override Plan OrEmpty(Plan part)
    {
        var absent = new KindTest(NodeKind.Element, ErrorCode.XPDY0002.Name());
        return new TryCatch(part, [new CatchClause([absent], ErrorVariables.Create(), Constant.Empty)]);
    }
}

/// <summary>The focus of a function's body.</summary>
internal sealed class AbsentFocus : FocusSource
{
    public static readonly AbsentFocus Instance = new();

    public override Plan Item(SourcePosition at) => Missing("item", at);

    public override Plan Position(SourcePosition at) => Missing("position", at);

    public override Plan Size(SourcePosition at) => Missing("size", at);

    public override Plan OrEmpty(Plan part) => Constant.Empty;

    private static Fail Missing(string part, SourcePosition at) =>
        new(ErrorCode.XPDY0002, $"there is no context {part} in the body of a function") { Position = at };
}
