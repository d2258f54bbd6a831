using Xylem.Model;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>A mode at run time, which chooses among its rules. All executions share it.</summary>
internal sealed class Mode(ModePlan plan, Rule[] rules) : ItemData(ItemKind.Tuple)
{
    private readonly bool seeksRivals = plan.FailsOnMultipleMatch || plan.WarnsOnMultipleMatch;
    private RuleIndex? index;

    public ModePlan Plan => plan;

    /// <summary>The best rule that matches an item, or null.</summary>
    /// <param name="item">The item.</param>
    /// <param name="execution">Evaluates the patterns.</param>
    /// <param name="at">The instruction that asks.</param>
    /// <param name="overriding">If given, only the rules that this one overrides are considered.</param>
    /// <param name="isAmongImports">Narrows those to the rules that its module imports.</param>
    public Rule? Find(
        Item item, Execution execution, SourcePosition at, Rule? overriding = null, bool isAmongImports = false)
    {
        var candidates = (index ??= new RuleIndex(rules)).CandidatesFor(item);
        for (var i = 0; i < candidates.Length; i++)
        {
            var rule = candidates[i];
            if ((overriding is null || Overrides(overriding.Plan, rule.Plan, isAmongImports))
                && (rule.IsTypeIndexed ? rule.Pattern.Holds(item, execution) : rule.Pattern.Matches(item, execution)))
            {
                if (seeksRivals)
                    ReportRival(candidates.AsSpan(i), item, execution, at);
                return rule;
            }
        }

        return null;
    }

    /// <summary>Holds a selected item to the attribute typed.</summary>
    public void CheckTyping(Item item, SourcePosition at)
    {
        if (!item.IsNode || item.AsNode.TypeAnnotation is not { } type)
            return;

        var isTyped = type != BuiltInTypes.Untyped && type != BuiltInTypes.UntypedAtomic;
        if (isTyped && plan.Typing == ModeTyping.No)
            throw ErrorCode.XTTE3110.Error($"{this} is for untyped nodes, but {item} has the type {type}", at);
        if (!isTyped && plan.Typing >= ModeTyping.Yes)
            throw ErrorCode.XTTE3100.Error($"{this} is for typed nodes, but {item} is untyped", at);
    }

    public override string ToString() => plan.Name is null ? "the unnamed mode" : $"the mode {plan.Name.Lexical}";

    private static bool Overrides(RulePlan current, RulePlan other, bool isAmongImports) => isAmongImports
        ? other.Precedence < current.Precedence && other.Precedence >= current.LowestImported
        : other.Rank > current.Rank;

    private void ReportRival(ReadOnlySpan<Rule> fromBest, Item item, Execution execution, SourcePosition at)
    {
        var best = fromBest[0].Plan;
        foreach (var rule in fromBest)
        {
            if (rule.Plan.Tier != best.Tier)
                return;
            if (rule.Plan.Template == best.Template || !rule.Pattern.Matches(item, execution))
                continue;

            var message = $"in {this}, {item} matches both {best.Description} and {rule.Plan.Description}";
            if (plan.FailsOnMultipleMatch)
                throw ErrorCode.XTDE0540.Error(message, at);
            execution.Settings.Warn?.Invoke(ErrorCode.XTDE0540.Error(message, at));
            return;
        }
    }
}
