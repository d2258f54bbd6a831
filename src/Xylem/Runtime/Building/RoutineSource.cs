using System.Collections.Immutable;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>
/// What a routine was built from: a compiler needs it to share frames and operators with the interpreter.
/// </summary>
internal sealed class RoutineSource(FrameLayout layout, ImmutableArray<Variable> parameters, bool isInline)
{
    private readonly Dictionary<Plan, Operator> operators = new(ReferenceEqualityComparer.Instance);

    public FrameLayout Layout { get; } = layout;

    public ImmutableArray<Variable> Parameters { get; } = parameters;

    /// <summary>True for an inline function, whose frame also has the variables that it captures.</summary>
    public bool IsInline { get; } = isInline;

    /// <summary>
    /// True if a binding or a call stands in two places, so that its slot or its operator is not known.
    /// </summary>
    public bool IsAmbiguous { get; set; }

    /// <summary>How many of the plans added so far are of the kinds that compiled code runs much faster.</summary>
    public int Computations { get; private set; }

    public void Add(Plan plan, Operator built)
    {
        IsAmbiguous |= !operators.TryAdd(plan, built) && plan is DeclaredCall;
        if (plan is Calculation or DeclaredCall or IntegerRange)
            Computations++;
    }

    public Operator OperatorOf(Plan plan) => operators[plan];
}
