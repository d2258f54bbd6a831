using System.Collections.Immutable;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>
/// What a routine was built from: a compiler needs it to share frames and operators with the interpreter.
/// </summary>
internal sealed class RoutineSource(FrameLayout layout, ImmutableArray<Variable> parameters, bool isInline)
{
    private readonly Dictionary<Plan, Operator> operators = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<Plan> narrowed = new(ReferenceEqualityComparer.Instance);

    public FrameLayout Layout { get; } = layout;

    public ImmutableArray<Variable> Parameters { get; } = parameters;

    /// <summary>True for an inline function, whose frame also has the variables that it captures.</summary>
    public bool IsInline { get; } = isInline;

    /// <summary>
    /// True if a binding, a call or a narrowed step stands in two places, so that its slot or operator is unknown.
    /// </summary>
    public bool IsAmbiguous { get; set; }

    /// <summary>How many of the plans added so far are of the kinds that compiled code runs much faster.</summary>
    public int Computations { get; private set; }

    public void Add(Plan plan, Operator built)
    {
        IsAmbiguous |= !operators.TryAdd(plan, built) && (plan is DeclaredCall || narrowed.Contains(plan));
        if (plan is Calculation or DeclaredCall or IntegerRange)
            Computations++;
    }

    /// <summary>Notes that a step's operator will leave out nodes that the filter around it would drop.</summary>
    public void Narrow(Plan step) => narrowed.Add(step);

    public Operator OperatorOf(Plan plan) => operators[plan];
}
