using Xylem.Model;
using Xylem.Plans;
using Xylem.Updates;

namespace Xylem.Runtime;

/// <summary>A local variable whose declared type an update could make false.</summary>
internal sealed record TypedSlot(int Slot, Variable Variable);

/// <summary>
/// What one execution of a script keeps between its snapshots. Applying updates makes new trees, so it knows every
/// variable that is alive, and moves their nodes to those trees.
/// </summary>
internal sealed class ScriptState(Execution execution)
{
    private readonly List<(Sequence[] Slots, TypedSlot[] Typed, bool IsProcedure)> scopes = [];

    /// <summary>True from an exit until its function or query has been left.</summary>
    public bool IsExiting { get; set; }

    /// <summary>How many times updates have been applied.</summary>
    public int Version { get; private set; }

    /// <summary>Has the variables of a frame follow their nodes through updates, until <see cref="Leave"/>.</summary>
    public void Enter(Sequence[] slots, TypedSlot[] typed, bool isProcedure = true) =>
        scopes.Add((slots, typed, isProcedure));

    public void Leave()
    {
        IsExiting &= !scopes[^1].IsProcedure;
        scopes.RemoveAt(scopes.Count - 1);
    }

    public void ApplyUpdates(UpdateModes modes)
    {
        if (execution.Updates.Pending.Count == 0)
            return;

        execution.Updates.Apply(modes);
        Version++;
        execution.ForgetDerivedValues();
        RefreshVariables();
        CheckDeclaredTypes();
    }

    /// <summary>A value with each node as the updates so far have left it.</summary>
    public Sequence Current(Sequence value) =>
        Version == 0 ? value : new NodeRefresher(execution.Updates.Current).Refresh(value);

    private static void Check(Sequence value, QName? name, SequenceType type)
    {
        if (!value.IsIdenticalTo(AssignedValueOperator.Unassigned) && !type.Matches(value))
        {
            var subject = name is null ? "the context item" : $"${name}";
            throw ErrorCode.SXDY0003.Error($"after these updates {subject} no longer has its type {type}");
        }
    }

    private void RefreshVariables()
    {
        var refresher = new NodeRefresher(execution.Updates.Current);
        foreach (ref var global in execution.Globals.AsSpan())
            global.Value = refresher.Refresh(global.Value);
        foreach (var (slots, _, isProcedure) in scopes)
        {
            for (var i = 0; isProcedure && i < slots.Length; i++)
                slots[i] = refresher.Refresh(slots[i]);
        }
    }

    // A handler would go on with a variable of the wrong type, which compiled code relies on.
    private void CheckDeclaredTypes()
    {
        try
        {
            foreach (var (index, (variable, _)) in execution.Linker.Globals.Index())
            {
                if (execution.Globals[index].IsKnown && variable.Type.ItemType is not (AtomicItemType or AnyItemType))
                    Check(execution.Globals[index].Value, variable.Name, variable.Type);
            }

            foreach (var (slots, typed, _) in scopes)
                Array.ForEach(typed, local => Check(slots[local.Slot], local.Variable.Name, local.Variable.Type));
        }
        catch (XylemException error)
        {
            error.IsUncatchable = true;
            throw;
        }
    }
}
