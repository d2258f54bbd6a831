using System.Collections.Immutable;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Xslt;

internal sealed record PassedParameter(QName Name, bool IsTunnel, Plan Value) : PlanNode;

/// <summary>A new template context, with these parameters and the tunnel parameters of the old one.</summary>
internal sealed record PassParameters(Plan Context, ImmutableArray<PassedParameter> Parameters) : Plan, IBuildsOperator
{
    public Operator Build(OperatorBuilder builder) =>
        new Passing(builder.Build(Context), Group(builder, isTunnel: false), Group(builder, isTunnel: true));

    protected override SequenceType Infer() => ItemType.Any.One;

    private Arguments Group(OperatorBuilder builder, bool isTunnel)
    {
        var chosen = Parameters.Where(parameter => parameter.IsTunnel == isTunnel).ToList();
        return new([.. chosen.Select(each => each.Name)], [.. chosen.Select(each => builder.Build(each.Value))]);
    }

    private sealed record Arguments(QName[] Names, Operator[] Operators)
    {
        public Sequence[] Evaluate(Frame frame)
        {
            var values = Operators.Length == 0 ? [] : new Sequence[Operators.Length];
            for (var i = 0; i < values.Length; i++)
                values[i] = Operators[i].Evaluate(frame);
            return values;
        }
    }

    private sealed class Passing(Operator context, Arguments plain, Arguments tunnel) : ItemOperator
    {
        public override Item First(Frame frame)
        {
            var copy = TemplateContext.Of(context.First(frame)).Copy();
            copy.Parameters = new ParameterSet(plain.Names, plain.Evaluate(frame));
            copy.TunnelParameters = copy.TunnelParameters.OverriddenBy(tunnel.Names, tunnel.Evaluate(frame));
            return copy.AsItem();
        }
    }
}

/// <summary>A value that is computed even if nothing uses it, for the sake of its error.</summary>
internal sealed record Insisted(Plan Value) : Plan, IBuildsOperator, IActs
{
    public Operator Build(OperatorBuilder builder) => builder.Build(Value);

    protected override SequenceType Infer() => Value.Type;
}

/// <summary>The value of a template's parameter.</summary>
/// <param name="Context">The template context.</param>
/// <param name="Name">The parameter.</param>
/// <param name="IsTunnel">Whether it is a tunnel parameter.</param>
/// <param name="Supplied">What the caller has passed.</param>
/// <param name="Converted">The value, from that.</param>
/// <param name="Default">The value if the caller has passed none.</param>
internal sealed record ReceiveParameter(
    Plan Context, QName Name, bool IsTunnel, Variable Supplied, Plan Converted, Plan Default) : Plan, IBuildsOperator
{
    public Operator Build(OperatorBuilder builder) => new Receiving(
        this, builder.Build(Context), builder.Declare(Supplied), builder.Build(Converted), builder.Build(Default));

    protected override SequenceType Infer() => Converted.Type.Union(Default.Type);

    private sealed class Receiving(
        ReceiveParameter plan, Operator context, int slot, Operator converted, Operator fallback) : Operator
    {
        public override Sequence Evaluate(Frame frame)
        {
            var known = TemplateContext.Of(context.First(frame));
            var parameters = plan.IsTunnel ? known.TunnelParameters : known.Parameters;
            if (parameters.IndexOf(plan.Name) is not (>= 0 and var index))
                return fallback.Evaluate(frame);

            frame.Slots[slot] = parameters[index];
            return converted.Evaluate(frame);
        }
    }
}
