namespace Xylem.Runtime;

internal sealed class BooleanValueOperator(Operator operand, bool isNegated) : BooleanOperator
{
    public override bool Test(Frame frame) => operand.Test(frame) != isNegated;
}

/// <summary><c>or</c> stops at the first operand that is true, and <c>and</c> at the first that is false.</summary>
internal sealed class JunctionOperator(Operator[] operands, bool decisive) : BooleanOperator
{
    /// <summary>The <c>and</c> of the conditions that are not null, if there are any.</summary>
    public static Operator? All(params Operator?[] conditions) => Array.FindAll(conditions, c => c is not null) switch
    {
        [] => null,
        [var only] => only,
        var several => new JunctionOperator(several!, decisive: false),
    };

    public override bool Test(Frame frame)
    {
        foreach (var operand in operands)
        {
            if (operand.Test(frame) == decisive)
                return decisive;
        }

        return !decisive;
    }
}

internal sealed class ExistsOperator(Operator input) : BooleanOperator
{
    public override bool Test(Frame frame) => input.Exists(frame);
}
