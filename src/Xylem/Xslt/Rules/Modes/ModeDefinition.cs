using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>A mode of a package while that is compiled: its xsl:mode declarations and its template rules.</summary>
/// <param name="name">Null for the unnamed mode.</param>
internal sealed class ModeDefinition(QName? name)
{
    public QName? Name => name;

    /// <summary>Has the <see cref="Mode"/>.</summary>
    public GlobalVariable Variable { get; } = new(null, ItemType.Any.One);

    /// <summary>By rising precedence; none if the mode is declared implicitly.</summary>
    public List<Declaration> Declarations { get; } = [];

    public List<TemplateRules> Templates { get; } = [];

    /// <summary>An attribute of the declarations, from the one of the highest precedence that has it.</summary>
    public XslAttribute? Setting(string attribute) => Setting(attribute, each => each.Token);

    /// <summary>The same, with a way to tell whether two values that are written differently conflict.</summary>
    public XslAttribute? Setting(string attribute, Func<XslAttribute, object> meaning)
    {
        var given = Declarations.FindAll(declaration => declaration.Element[attribute] is not null);
        if (given is not [.., var last])
            return null;

        var chosen = last.Element[attribute]!;
        return given.Exists(other =>
            other.Precedence == last.Precedence && !meaning(other.Element[attribute]!).Equals(meaning(chosen)))
            ? throw chosen.Error(ErrorCode.XTSE0545, $"two declarations of the mode differ in {attribute}")
            : chosen;
    }

    public XslAttribute? AccumulatorList(PackageCompiler package) => Setting("use-accumulators", list => string.Join(
        ' ', package.Part(AccumulatorDeclarations.Create).Listed(list).Select(each => each.Expanded).Order()));

    public GlobalDeclaration Define(PackageCompiler package)
    {
        AccumulatorList(package);
        Flag("streamable");
        Choice("visibility", "private", "public", "final");
        var typing = Setting("typed", each => TypingOf(each)) is { } typed ? TypingOf(typed) : default;
        return new(Variable, new ModePlan(
            name,
            [.. Rank(typing)],
            (OnNoMatch)Choice(
                "on-no-match", "text-only-copy", "shallow-copy", "deep-copy", "shallow-skip", "deep-skip", "fail"),
            typing,
            FailsOnMultipleMatch: Choice("on-multiple-match", "use-last", "fail") == 1,
            Flag("warning-on-multiple-match"),
            Flag("warning-on-no-match")));
    }

    private static ModeTyping TypingOf(XslAttribute typed) => typed.Token switch
    {
        "strict" => ModeTyping.Strict,
        "lax" => ModeTyping.Lax,
        "unspecified" => ModeTyping.Unspecified,
        _ => typed.AsBoolean ? ModeTyping.Yes : ModeTyping.No,
    };

    private bool Flag(string attribute) => Setting(attribute, each => each.AsBoolean)?.AsBoolean ?? false;

    /// <summary>The index of an attribute's value among those allowed, of which the first is the default.</summary>
    private int Choice(string attribute, params string[] values) => Setting(attribute) is not { } setting ? 0
        : Array.IndexOf(values, setting.Token) is >= 0 and var index ? index
        : throw setting.Invalid($"one of {string.Join(", ", values)}");

    private List<RulePlan> Rank(ModeTyping typing)
    {
        var rules = Templates.SelectMany(template => template.RulesFor(typing)).ToList();
        rules.Sort((left, right) => right.CompareTo(left));

        List<RulePlan> plans = [];
        for (int rank = 0, tier = 0; rank < rules.Count; rank++)
        {
            var rule = rules[rank];
            tier += rank > 0 && !rule.TiesWith(rules[rank - 1]) ? 1 : 0;
            foreach (var pattern in rule.Cases)
                plans.Add(rule.Source.PlanOf(pattern, rank, tier));
        }

        return plans;
    }
}
