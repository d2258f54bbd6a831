using Xylem.Model;

namespace Xylem.Plans;

/// <summary>
/// An immutable part of a plan. Its children are the constructor parameters that are themselves plan nodes;
/// <c>PlanShape</c>, which is generated, knows them all. Nodes are equal only to themselves in a
/// <see cref="ReferenceEqualityComparer"/>, and no code compares them in any other way.
/// </summary>
internal abstract record PlanNode;

/// <summary>An expression, with every name resolved and every implicit conversion written out.</summary>
internal abstract record Plan : PlanNode
{
    private SequenceType? type;

    protected Plan()
    {
    }

    // A copy has other children, so it does not keep the inferred type.
    protected Plan(Plan original)
        : base(original) => Position = original.Position;

    /// <summary>Where errors of this expression are reported.</summary>
    public SourcePosition Position { get; init; }

    /// <summary>A type that every value of the expression has.</summary>
    public SequenceType Type => type ??= StackGuard.IsLow ? StackGuard.Continue(this, plan => plan.Infer()) : Infer();

    public sealed override string ToString() => GetType().Name;

    protected abstract SequenceType Infer();

    /// <summary>One item of a type, or none if an operand has none.</summary>
    protected static SequenceType OneUnlessEmpty(ItemType type, params ReadOnlySpan<Plan> operands)
    {
        foreach (var operand in operands)
        {
            if (operand.Type.Occurrence.AllowsZero)
                return type.ZeroOrOne;
        }

        return type.One;
    }
}

/// <summary>A plan that has an effect, and so must be evaluated just where and as often as it is written.</summary>
internal interface IActs;

/// <summary>A plan of an upper layer that may evaluate its children many times.</summary>
internal interface IRepeats;

/// <summary>A plan that makes new nodes, and has no other effect of its own.</summary>
internal interface ICreatesNodes;

/// <summary>A local variable. Each is bound in exactly one place in a plan.</summary>
/// <param name="name">Its name in the query, or null for one that the engine made up.</param>
/// <param name="type">A type that all its values have.</param>
internal sealed class Variable(QName? name, SequenceType type)
{
    public QName? Name { get; } = name;

    public SequenceType Type { get; } = type;
}

/// <summary>The variables that a loop binds for each item. The context item is such a variable too.</summary>
internal sealed record Focus(Variable Item, Variable? Position = null, Variable? Size = null) : PlanNode;
