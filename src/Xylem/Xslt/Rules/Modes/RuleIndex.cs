using Xylem.Model;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>A template rule that can be run.</summary>
internal sealed class Rule(RulePlan plan, PatternTest pattern, Routine template)
{
    public RulePlan Plan { get; } = plan;

    public PatternTest Pattern { get; } = pattern;

    public Routine Template { get; } = template;

    /// <summary>True if every item for which the index gives this rule has the type of its pattern.</summary>
    public bool IsTypeIndexed { get; } = pattern.Type is AnyItemType or AnyKindTest
        or KindTest { Name: not null } or KindTest { LocalName: null, NamespaceUri: null };
}

/// <summary>The rules of a mode by the kind and the name of the nodes that they can match, in order of rank.</summary>
internal sealed class RuleIndex
{
    private const int KindCount = (int)NodeKind.Namespace + 1;

    private readonly Rule[] forOtherItems;
    private readonly Rule[][] byKind = new Rule[KindCount][];
    private readonly Dictionary<QName, Rule[]>?[] byName = new Dictionary<QName, Rule[]>?[KindCount];

    public RuleIndex(Rule[] rules)
    {
        forOtherItems = Array.FindAll(rules, rule => rule.Pattern.Type is not NodeTest);
        for (var kind = 0; kind < KindCount; kind++)
            byKind[kind] = [];

        // A rule for any name joins the lists of the names so far, and a new name starts with all such rules.
        foreach (var rule in rules)
        {
            if (NameTestOf(rule.Pattern.Type) is { Name: { } name } test)
            {
                var names = byName[(int)test.Kind] ??= [];
                names[name] = [.. names.GetValueOrDefault(name) ?? byKind[(int)test.Kind], rule];
            }
            else if (rule.Pattern.Type is NodeTest { NodeKind: { } only })
            {
                AddForAnyName(rule, (int)only);
            }
            else
            {
                for (var kind = 0; kind < KindCount; kind++)
                    AddForAnyName(rule, kind);
            }
        }
    }

    public Rule[] CandidatesFor(Item item)
    {
        if (item.Reference is not Tree tree)
            return forOtherItems;

        var kind = (int)tree.KindOf((int)item.Bits);
        return byName[kind] is { } names && tree.NameOf((int)item.Bits) is { } name
            && names.TryGetValue(name, out var rules)
            ? rules
            : byKind[kind];
    }

    private static KindTest? NameTestOf(ItemType type) => (type as AnnotationTest)?.Test ?? type as KindTest;

    private void AddForAnyName(Rule rule, int kind)
    {
        byKind[kind] = [.. byKind[kind], rule];
        if (byName[kind] is not { } names)
            return;

        foreach (var name in names.Keys)
            names[name] = [.. names[name], rule];
    }
}
