using System.Collections.Immutable;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Xslt;

internal enum OnNoMatch { TextOnlyCopy, ShallowCopy, DeepCopy, ShallowSkip, DeepSkip, Fail }

/// <summary>The values of the attribute typed of xsl:mode.</summary>
internal enum ModeTyping { Unspecified, No, Yes, Lax, Strict }

/// <summary>One case of the pattern of a template rule, in one mode.</summary>
/// <param name="Pattern">The case.</param>
/// <param name="Template">The function of the template.</param>
/// <param name="Description">What messages call the rule.</param>
/// <param name="Rank">The lowest wins. The cases that count as one rule have the same.</param>
/// <param name="Tier">The same for rules of the same precedence and priority.</param>
/// <param name="Precedence">The import precedence.</param>
/// <param name="LowestImported">The lowest precedence among the modules that the rule's own imports.</param>
/// <param name="IsAskedFor">False if nothing can ask for the current template rule while this is it.</param>
internal sealed record RulePlan(
    PatternCase Pattern,
    DeclaredFunction Template,
    string Description,
    int Rank,
    int Tier,
    int Precedence,
    int LowestImported,
    bool IsAskedFor) : PlanNode;

/// <summary>Gives a <see cref="Mode"/>, as the value of a global variable. The rules are in order of rank.</summary>
internal sealed record ModePlan(
    QName? Name,
    ImmutableArray<RulePlan> Rules,
    OnNoMatch OnNoMatch,
    ModeTyping Typing,
    bool FailsOnMultipleMatch,
    bool WarnsOnMultipleMatch,
    bool WarnsOnNoMatch) : Plan, IBuildsOperator
{
    public Operator Build(OperatorBuilder builder)
    {
        var rules = Rules.Select(rule => new Rule(rule, rule.Pattern.Link(builder), builder.RoutineOf(rule.Template)));
        return new ConstantOperator(new Item(new Mode(this, [.. rules]), 0));
    }

    protected override SequenceType Infer() => ItemType.Any.One;
}

/// <summary>xsl:apply-templates.</summary>
/// <param name="Select">The items.</param>
/// <param name="Context">The template context.</param>
/// <param name="Mode">The mode; for <c>#current</c>, the one to use if the context has none.</param>
/// <param name="SelectsChildren">True if the selection is one node, whose children are meant.</param>
/// <param name="PassesParameters">False if the context's parameters are the caller's own, and must be dropped.</param>
/// <param name="KeepsMode">True for <c>#current</c>.</param>
internal sealed record ApplyTemplates(
    Plan Select, Plan Context, Plan Mode, bool SelectsChildren, bool PassesParameters, bool KeepsMode)
    : Plan, IBuildsOperator, IActs
{
    public Operator Build(OperatorBuilder builder) =>
        new Applying(this, builder.Build(Select), builder.Build(Context), builder.Build(Mode));

    protected override SequenceType Infer() => SequenceType.Any;

    private sealed class Applying(ApplyTemplates plan, Operator select, Operator context, Operator named)
        : PushingOperator
    {
        public override void Push(Frame frame, Output output)
        {
            var items = select.Evaluate(frame);
            if (items.IsEmpty)
                return;

            var passed = TemplateContext.Of(context.First(frame));
            var mode = (Mode)((plan.KeepsMode ? passed.Mode : null) ?? named.First(frame).Reference!);
            var dropsParameters = !plan.PassesParameters && !passed.Parameters.IsEmpty;
            if (dropsParameters || passed.Mode != mode)
            {
                passed = passed.Copy();
                (passed.Mode, passed.Parameters) = (mode, dropsParameters ? default : passed.Parameters);
            }

            var application = new RuleApplication(mode, passed, frame.Execution, output, Position);
            if (plan.SelectsChildren)
                application.ToChildren(items.Single.AsNode);
            else
                application.ToAll(items);
        }
    }
}

/// <summary>xsl:next-match and xsl:apply-imports.</summary>
/// <param name="Arguments">The context item, position and size, and the template context.</param>
/// <param name="IsAmongImports">True for xsl:apply-imports.</param>
internal sealed record NextMatch(ImmutableArray<Plan> Arguments, bool IsAmongImports) : Plan, IBuildsOperator, IActs
{
    public Operator Build(OperatorBuilder builder) =>
        new Overriding([.. Arguments.Select(each => builder.Build(each))], IsAmongImports);

    protected override SequenceType Infer() => SequenceType.Any;

    private sealed class Overriding(Operator[] arguments, bool isAmongImports) : PushingOperator
    {
        public override void Push(Frame frame, Output output)
        {
            var (item, context) = (arguments[0].First(frame), TemplateContext.Of(arguments[3].First(frame)));
            if (item.IsAbsent || context is not { Rule: Rule current, Mode: Mode mode })
            {
                var instruction = isAmongImports ? "xsl:apply-imports" : "xsl:next-match";
                throw Error(ErrorCode.XTDE0560, $"{instruction} needs a current template rule, and there is none here");
            }

            var application = new RuleApplication(mode, context, frame.Execution, output, Position);
            var rule = mode.Find(item, frame.Execution, Position, current, isAmongImports);
            application.Invoke(rule, item, arguments[1].First(frame).Bits, arguments[2].First(frame).Bits);
        }
    }
}
