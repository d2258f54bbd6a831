using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>The test of a pattern, which is false if it raises an error.</summary>
internal sealed record PatternGuard(Plan Test) : BooleanPlan, IBuildsOperator
{
    /// <summary>A circularity, an exhausted limit and the failure of a global variable are still reported.</summary>
    public static bool Ignores(XylemException error) => !error.IsUncatchable
        && !error.Is(ErrorCode.XTDE0640) && !error.Is(ErrorCode.XTDE3400)
        && !error.Is(ErrorCode.XPDY0130);

    public Operator Build(OperatorBuilder builder) => new Guarding(builder.Build(Test));

    private sealed class Guarding(Operator test) : BooleanOperator
    {
        public override bool Test(Frame frame)
        {
            try
            {
                return test.Test(frame);
            }
            catch (XylemException error) when (Ignores(error))
            {
                return false;
            }
        }
    }
}

/// <summary>One way to match the pattern of a declaration.</summary>
/// <param name="Type">A type of all the items that match in this way, by which cases are indexed.</param>
/// <param name="Condition">Tells whether an item of that type matches; null if all do.</param>
internal sealed record PatternCase(ItemType Type, DeclaredFunction? Condition) : PlanNode
{
    public PatternTest Link(OperatorBuilder builder) =>
        new(Type, Condition is null ? null : builder.RoutineOf(Condition));
}

/// <summary>A <see cref="PatternCase"/> that can be run.</summary>
internal sealed class PatternTest(ItemType type, Routine? condition)
{
    public ItemType Type => type;

    public bool Matches(Item item, Execution execution) => type.Matches(item) && Holds(item, execution);

    /// <summary>Tests an item that is known to have the type.</summary>
    public bool Holds(Item item, Execution execution) => condition is null || Call(condition, item, execution);

    private static bool Call(Routine condition, Item item, Execution execution)
    {
        var slots = condition.NewSlots();
        slots[0] = item;
        try
        {
            return condition.Call(new Frame(slots, execution)).Single.AsBoolean;
        }
        catch (XylemException error) when (PatternGuard.Ignores(error))
        {
            return false;
        }
    }
}
