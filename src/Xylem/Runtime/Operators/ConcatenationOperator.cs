using System.Globalization;
using System.Runtime.CompilerServices;
using Xylem.Model;

namespace Xylem.Runtime;

internal sealed class ConcatenationOperator(Operator[] operands) : ItemOperator, IStrictOperator
{
    /// <summary>The string values of atomic values, parted by spaces.</summary>
    public static string Join(Sequence values) =>
        values.IsMany ? string.Join(' ', Array.ConvertAll(values.ToArray(), value => value.StringValue))
        : values.IsEmpty ? "" : values.Single.StringValue;

    // With a buffer on the stack and numbers formatted in place, only the result is allocated.
    [SkipLocalsInit]
    public override Item First(Frame frame)
    {
        var text = new DefaultInterpolatedStringHandler(0, 0, CultureInfo.InvariantCulture, stackalloc char[96]);
        foreach (var operand in operands)
            Append(ref text, operand.Evaluate(frame));
        return Item.String(text.ToStringAndClear());
    }

    [SkipLocalsInit]
    public Sequence Apply(ReadOnlySpan<Sequence> operands, Execution execution)
    {
        var text = new DefaultInterpolatedStringHandler(0, 0, CultureInfo.InvariantCulture, stackalloc char[96]);
        foreach (var value in operands)
            Append(ref text, value);
        return Item.String(text.ToStringAndClear());
    }

    private static void Append(ref DefaultInterpolatedStringHandler text, Sequence value)
    {
        if (value.Single.IsLong)
            text.AppendFormatted(value.Single.Bits);
        else
            text.AppendLiteral(Join(value));
    }
}
