using System.Collections.Immutable;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>
/// Gives each variable of a routine a slot of its own, so that lazy iterators never disturb each other.
/// </summary>
internal sealed class FrameLayout
{
    private readonly Dictionary<Variable, int> slots = [];
    private readonly Dictionary<Variable, Operator> lazyValues = [];
    private readonly HashSet<Variable> read = [];
    private readonly FrameLayout? outer;

    /// <param name="parameters">They take the first slots.</param>
    /// <param name="outer">For an inline function, the frame whose variables it can capture.</param>
    public FrameLayout(ImmutableArray<Variable> parameters, FrameLayout? outer)
    {
        this.outer = outer;
        Source = new RoutineSource(this, parameters, isInline: outer is not null);
        foreach (var parameter in parameters)
            Declare(parameter);
    }

    public RoutineSource Source { get; }

    public int SlotCount { get; private set; }

    public List<Capture> Captures { get; } = [];

    /// <summary>Gives the first of some new slots.</summary>
    public int Reserve(int count) => (SlotCount += count) - count;

    public int Declare(Variable? variable)
    {
        if (variable is null)
            return Reserve(1);

        Source.IsAmbiguous |= slots.ContainsKey(variable);
        return slots[variable] = Reserve(1);
    }

    public int SlotOf(Variable variable) => slots[variable];

    public bool IsRead(Variable? variable) => variable is not null && read.Contains(variable);

    public int DeclareLazy(Variable variable, Operator value)
    {
        lazyValues[variable] = value;
        return Declare(variable);
    }

    public void Declare(Focus focus)
    {
        Declare(focus.Item);
        Declare(focus.Position);
        Declare(focus.Size);
    }

    /// <summary>The slots of a focus whose scope has been built.</summary>
    public FocusSlots SlotsOf(Focus focus) =>
        new(slots[focus.Item], SlotIfRead(focus.Position), SlotIfRead(focus.Size));

    public Operator Read(Variable variable)
    {
        read.Add(variable);
        if (!slots.TryGetValue(variable, out var slot))
        {
            var value = StackGuard.IsLow ? StackGuard.Continue(variable, outer!.Read) : outer!.Read(variable);
            Captures.Add(new Capture(value, slot = Declare(variable)));
        }

        return lazyValues.TryGetValue(variable, out var lazy) ? new LazySlotOperator(slot, lazy)
            : variable.Type.IsAtMostOne ? new ItemSlotOperator(slot)
            : new SlotOperator(slot);
    }

    /// <summary>The slot of a variable whose scope has been built, or -1 if nothing reads it.</summary>
    public int SlotIfRead(Variable? variable) => IsRead(variable) ? slots[variable!] : -1;
}
