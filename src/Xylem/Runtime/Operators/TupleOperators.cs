using Xylem.Model;

namespace Xylem.Runtime;

internal sealed class TupleItem(Sequence[] fields) : ItemData(ItemKind.Tuple)
{
    public Sequence[] Fields { get; } = fields;

    public static Item Of(Sequence[] fields) => new(new TupleItem(fields), 0);

    public static Sequence[] FieldsOf(Item tuple) => ((TupleItem)tuple.Reference!).Fields;
}

internal sealed class TupleOperator(Operator[] fields) : ItemOperator, IStrictOperator
{
    public Sequence Apply(ReadOnlySpan<Sequence> operands, Execution execution) => TupleItem.Of([.. operands]);

    public override Item First(Frame frame)
    {
        var values = new Sequence[fields.Length];
        for (var i = 0; i < values.Length; i++)
            values[i] = fields[i].Evaluate(frame);
        return TupleItem.Of(values);
    }
}

internal sealed class TupleFieldOperator(Operator tuple, int index) : Operator, IStrictOperator
{
    public Sequence Apply(ReadOnlySpan<Sequence> operands, Execution execution) =>
        TupleItem.FieldsOf(operands[0].Single)[index];

    public override Sequence Evaluate(Frame frame) => TupleItem.FieldsOf(tuple.First(frame))[index];
}
