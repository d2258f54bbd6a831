using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Emit;

/// <summary>
/// How a function starts that gives a value at once if a condition has a certain outcome. Both plans are cheap, have no
/// effects and need no frame, so a caller can evaluate them in its own method.
/// </summary>
internal sealed record BaseCase(Plan Condition, bool Outcome, Plan Value)
{
    private const int MostLevels = 4;

    public static BaseCase? Of(HotSpot function)
    {
        var source = function.Routine.Source!;
        if (function.Plan is not If choice || !IsCheap(choice.Condition, source, MostLevels))
            return null;

        return IsCheap(choice.Then, source, MostLevels) ? new(choice.Condition, true, choice.Then)
            : IsCheap(choice.Else, source, MostLevels) ? new(choice.Condition, false, choice.Else)
            : null;
    }

    private static bool IsCheap(Plan plan, RoutineSource source, int levels)
    {
        return levels > 0 && Coverage.Includes(plan, source) && plan switch
        {
            Constant or VariableReference => true,
            Atomize atomize => IsCheapOperand(atomize.Input),
            Check check => check.Type.IsAtMostOne && IsCheapOperand(check.Input),
            Comparison comparison => IsCheapOperand(comparison.Left) && IsCheapOperand(comparison.Right),
            Not not => IsCheapOperand(not.Operand),
            Exists exists => exists.Input is VariableReference,
            Or { Operands: [var first, var second] } => IsCheapOperand(first) && IsCheapOperand(second),
            _ => false,
        };

        bool IsCheapOperand(Plan operand) => IsCheap(operand, source, levels - 1);
    }
}
