using System.Globalization;
using Xylem.Syntax;

namespace Xylem.Xslt;

/// <summary>The rules that an xsl:template stands for: one, or one for each alternative of its pattern.</summary>
/// <param name="template">A template with a pattern.</param>
/// <param name="package">Its package.</param>
/// <param name="order">Its place in declaration order.</param>
internal sealed class TemplateRules(Template template, PackageCompiler package, int order)
{
    private List<TemplateRule>? plain;
    private bool? isAskedFor;

    public Template Template => template;

    public int Order => order;

    /// <summary>Raised above 0 for the rules that a package adds to the mode of one that it uses.</summary>
    public int Layer { get; set; }

    private XslAttribute Pattern => template.Element.Required("match");

    private string Description => field ??= template.Element.Position.ToLocation() is { } place
        ? $"match={Errors.Quote(Pattern.Token)} ({place})"
        : $"match={Errors.Quote(Pattern.Token)}";

    public List<TemplateRule> RulesFor(ModeTyping typing) =>
        typing >= ModeTyping.Lax ? Compile(typing) : plain ??= Compile(default);

    /// <summary>Lets the body of the template rely on the type of what its pattern matches.</summary>
    public void NarrowContextItem() => template.MatchedType =
        Patterns.Union(RulesFor(default).SelectMany(rule => rule.Cases).Select(pattern => pattern.Type));

    public RulePlan PlanOf(PatternCase pattern, int rank, int tier) => new(
        pattern,
        template.Function,
        Description,
        rank,
        tier,
        template.Declaration.Precedence,
        template.Declaration.LowestImported,
        isAskedFor ??= package.Part(Modes.Create).MayAskForRules && template.Element.DescendantsAndSelf().Any(
            inner => inner.Kind is "next-match" or "apply-imports" or "call-template"
                || inner.Standard("use-attribute-sets") is not null));

    private static decimal PriorityOf(XslAttribute priority) =>
        decimal.TryParse(priority.Token, NumberStyles.AllowDecimalPoint | NumberStyles.AllowLeadingSign,
            CultureInfo.InvariantCulture, out var number)
            ? number
            : throw priority.Error(
                ErrorCode.XTSE0530, $"a priority must be a decimal number, not {Errors.Quote(priority.Value)}");

    private List<TemplateRule> Compile(ModeTyping typing)
    {
        var steps = new PatternSteps(template.Element, package, typing);
        var syntax = PatternGrammar.Parse(Pattern, package);
        if (typing >= ModeTyping.Lax)
            steps.FindFirstSteps(syntax);

        var alternatives = PatternGrammar.Alternatives(syntax);
        return template.Element["priority"] is { } priority
            ? [new(this, PriorityOf(priority), 0, [.. alternatives.SelectMany(CasesOf)])]
            : [.. alternatives.Select((each, i) => new TemplateRule(this, DefaultPriority.Of(each), i, CasesOf(each)))];

        List<PatternCase> CasesOf(ExpressionSyntax alternative) => Patterns.Cases(alternative, steps, package);
    }
}

/// <summary>A template rule, as conflict resolution sees it.</summary>
internal sealed record TemplateRule(TemplateRules Source, decimal Priority, int Alternative, List<PatternCase> Cases)
{
    private int Precedence => Source.Template.Declaration.Precedence;

    public bool TiesWith(TemplateRule other) =>
        Source.Layer == other.Source.Layer && Precedence == other.Precedence && Priority == other.Priority;

    /// <summary>Positive if this rule is preferred.</summary>
    public int CompareTo(TemplateRule other) =>
        Source.Layer != other.Source.Layer ? Source.Layer - other.Source.Layer
        : Precedence != other.Precedence ? Precedence - other.Precedence
        : Priority != other.Priority ? Priority.CompareTo(other.Priority)
        : Source != other.Source ? Source.Order - other.Source.Order
        : Alternative - other.Alternative;
}
