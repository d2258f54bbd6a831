using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.FullText;

/// <summary>Searches the items of its input. Its matcher is kept for as long as the operands stay the same.</summary>
internal sealed class ContainsTextOperator : ItemOperator
{
    private readonly ContainsText plan;
    private readonly Operator input;
    private readonly Operator? ignored;
    private readonly List<Plan> operandPlans;
    private readonly Operator[] operands;

    public ContainsTextOperator(ContainsText plan, OperatorBuilder builder)
    {
        this.plan = plan;
        input = builder.Build(plan.Input);
        operandPlans = PlanChildren.Of(plan.Selection);
        operands = [.. operandPlans.Select(operand => builder.Build(operand))];
        ignored = plan.Ignored is null ? null : builder.Build(plan.Ignored);
    }

    public override Item First(Frame frame)
    {
        try
        {
            var best = Search(frame);
            return plan.IsScored ? Item.Double(best) : Item.Boolean(best > 0);
        }
        catch (XylemException error) when (error.Locate(Position))
        {
            throw;
        }
    }

    private double Search(Frame frame)
    {
        var matcher = MatcherFor(frame);
        var leftOut = ignored is null ? null : NodesOf(ignored.Evaluate(frame));
        var text = frame.Execution.Service(static execution => new SearchText(execution.Settings.Cancellation));
        var items = ItemReader.ForAll(input, frame);
        var best = 0.0;
        while (items.Next() is { IsPresent: true } item)
        {
            if (item.IsNode && leftOut?.Contains(item.AsNode) == true)
                continue;

            text.Reset(item, leftOut);
            if (!matcher.Test(text))
                continue;
            if (!plan.IsScored)
                return 1;
            best = Math.Max(best, matcher.Score(text));
        }

        return best;
    }

    private static HashSet<Node>? NodesOf(Sequence nodes) =>
        nodes.IsEmpty ? null : [.. nodes.ToArray().Select(item => item.AsNode)];

    private Matcher MatcherFor(Frame frame)
    {
        var memory = frame.Execution.MemoryOf<Memory>(this);

        // An operand may come back here by recursion, so the remembered values are replaced and never changed.
        var (known, matcher) = (memory.Values, memory.Matcher);
        var changed = matcher is null ? new Sequence[operands.Length] : null;
        for (var i = 0; i < operands.Length; i++)
        {
            var value = operands[i].Evaluate(frame);
            if (changed is not null || !AreSame(value, known[i]))
                (changed ??= [.. known])[i] = value;
        }

        if (changed is null)
            return matcher!;

        memory.Builder ??= new MatcherBuilder(frame.Execution, operandPlans);
        (memory.Matcher, memory.Values) = (memory.Builder.Build(plan.Selection, changed), changed);
        return memory.Matcher;
    }

    private static bool AreSame(Sequence first, Sequence second)
    {
        if (first.IsIdenticalTo(second))
            return true;

        var same = 0;
        while (same < first.Count && same < second.Count && first[same].StringValue == second[same].StringValue)
            same++;
        return same == first.Count && same == second.Count;
    }

    private sealed class Memory
    {
        public MatcherBuilder? Builder { get; set; }

        public Sequence[] Values { get; set; } = [];

        public Matcher? Matcher { get; set; }
    }
}
