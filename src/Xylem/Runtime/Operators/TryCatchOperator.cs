using System.Collections.Immutable;
using Xylem.Model;

namespace Xylem.Runtime;

/// <summary>A catch clause, with the slots of $err:code and the other details.</summary>
internal sealed record Handler(ImmutableArray<KindTest> Codes, int[] Slots, Operator Body)
{
    public bool Catches(QName code) => Codes.Any(test =>
        (test.LocalName ?? code.LocalName) == code.LocalName
            && (test.NamespaceUri ?? code.NamespaceUri) == code.NamespaceUri);
}

internal sealed class TryCatchOperator(Operator body, Handler[] handlers) : Operator
{
    public override Sequence Evaluate(Frame frame)
    {
        XylemException caught;
        try
        {
            return body.Evaluate(frame);
        }
        catch (XylemException error) when (HandlerOf(error) is not null)
        {
            // The handler runs outside this block, where the stack has been unwound.
            caught = error;
        }

        var handler = HandlerOf(caught)!;
        foreach (var (slot, detail) in handler.Slots.Zip(DetailsOf(caught)))
            frame.Slots[slot] = detail;
        return handler.Body.Evaluate(frame);
    }

    private static Sequence[] DetailsOf(XylemException error) =>
    [
        Item.QName(error.Code),
        Item.String(error.Message),
        error.ErrorObject as Sequence? ?? Sequence.Empty,
        Item.String(error.Location?.File),
        error.Location is { Line: > 0 } ? Item.Integer(error.Location.Line) : Item.Absent,
        error.Location is { Line: > 0 } ? Item.Integer(error.Location.Column) : Item.Absent,
        Sequence.Empty,
    ];

    private Handler? HandlerOf(XylemException error) =>
        error.IsUncatchable ? null : Array.Find(handlers, handler => handler.Catches(error.Code));
}
