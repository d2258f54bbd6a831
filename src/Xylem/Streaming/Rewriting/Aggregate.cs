using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Streaming;

/// <summary>An expression whose value can be accumulated from batches of its input.</summary>
/// <param name="Whole">The expression.</param>
/// <param name="Reduction">What it does.</param>
/// <param name="Input">What it does that to.</param>
internal sealed record Aggregate(Plan Whole, Reduction Reduction, Plan Input)
{
    /// <summary>Gives the aggregate that a plan is over one of its operands, or null.</summary>
    public static Aggregate? Over(Plan operand, Plan plan) => plan switch
    {
        Count => new(plan, Reduction.Count, operand),
        Exists or BooleanValue or Not when plan is Exists || operand.Type.ItemType is NodeTest =>
            new(plan, Reduction.Exists, operand),
        BuiltInCall call when call.Is("sum") && ReferenceEquals(call.Arguments[0], operand) =>
            new(plan, Reduction.Sum, operand),
        BuiltInCall call when call.Is("avg") => new(plan, Reduction.Average, operand),
        BuiltInCall { Arguments.Length: 1 } call when call.Is("min") => new(plan, Reduction.Min, operand),
        BuiltInCall { Arguments.Length: 1 } call when call.Is("max") => new(plan, Reduction.Max, operand),
        _ => null,
    };

    /// <summary>Keeps the values of a plan if they are atomic, which is less than keeping their records.</summary>
    public static Aggregate? Collecting(Plan values) =>
        values.Type.ItemType is AtomicItemType ? new(values, Reduction.Collect, values) : null;

    /// <summary>The plan that <see cref="Replacement"/> stands for: sum keeps its call, for its zero.</summary>
    public Plan Replaced => Reduction == Reduction.Sum ? Input : Whole;

    public Accumulation Accumulation(Plan batch) => new(
        Reduction, batch, (Whole as BuiltInCall)?.Environment.DefaultCollation ?? Collation.Codepoint, Whole.Position);

    public Plan Replacement(Plan tuple, int index)
    {
        var type = Reduction == Reduction.Sum ? ItemType.AnyAtomic.ZeroOrOne : Whole.Type;
        var result = new Accumulated(tuple, index, type) { Position = Whole.Position };
        return Whole is Not ? new Not(result) : result;
    }
}
