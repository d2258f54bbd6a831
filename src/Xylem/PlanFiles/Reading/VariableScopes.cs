using Xylem.Plans;

namespace Xylem.PlanFiles;

/// <summary>Knows which local variables are in scope while a plan is read.</summary>
internal sealed class VariableScopes
{
    private readonly Dictionary<string, Variable> bound = [];
    private readonly HashSet<Variable> visible = [];
    private readonly List<Variable> stack = [];

    public int Depth => stack.Count;

    public Variable Bind(StoredValue id, Variable variable)
    {
        if (!bound.TryAdd(id.Text, variable))
            throw id.Wrong("is bound twice");

        Enter([variable]);
        return variable;
    }

    public Variable Use(StoredValue id) => bound.TryGetValue(id.Text, out var variable) && visible.Contains(variable)
        ? variable
        : throw id.Wrong("is not in scope");

    public void Enter(Variable[] variables)
    {
        stack.AddRange(variables);
        visible.UnionWith(variables);
    }

    /// <summary>Ends the scope of the variables that were bound since the depth was as given.</summary>
    public Variable[] LeaveTo(int depth)
    {
        Variable[] left = [.. stack[depth..]];
        stack.RemoveRange(depth, left.Length);
        visible.ExceptWith(left);
        return left;
    }
}
