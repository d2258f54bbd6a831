using System.Collections.Immutable;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Binding;

/// <summary>
/// The clauses of a FLWOR expression that have been bound so far, and the variables that they put in scope. Nothing
/// is built until the end, when it is known which variables are used and so must be carried through each cut.
/// </summary>
internal sealed class TupleStream(Scope scope)
{
    private readonly List<Cut> cuts = [];
    private List<Local> variables = [];
    private Nest clauses = new();

    public Scope Scope { get; private set; } = scope;

    public void Add(Func<Plan, Plan> clause) => clauses.Add(clause);

    /// <summary>Adds a variable to the stream and to the scope, where it hides any other of its name.</summary>
    public void Declare(Variable? variable)
    {
        if (variable is not null)
            Declare(variable, null);
    }

    public bool Has(QName name) => Scope.Find(name) is { } local && variables.Contains(local);

    public void Let(QName name, Plan value, SourcePosition at)
    {
        var variable = new Variable(name, value.Type);
        Add(body => new Let(variable, value, body) { Position = at });
        Declare(variable);
    }

    /// <summary>Turns the stream so far into tuples, and goes on with a loop over them.</summary>
    /// <param name="keys">The first fields of each tuple.</param>
    /// <param name="rearrange">Sorts or groups the tuples.</param>
    /// <param name="merges">True if a field after the keys may come to hold the values of several tuples.</param>
    /// <param name="counter">The variable for the position of a tuple.</param>
    /// <returns>The variable that holds each tuple.</returns>
    public Variable CutHere(
        ImmutableArray<Plan> keys, Func<Plan, Plan> rearrange, bool merges = false, Variable? counter = null)
    {
        var before = Visible();
        variables = [];
        foreach (var local in before)
        {
            var type = local.Variable.Type;
            var occurrence = merges ? Occurrence.OneOrMore.Times(type.Occurrence) : type.Occurrence;
            Declare(new Variable(local.Name, type with { Occurrence = occurrence }), local);
        }

        var loop = new Focus(new Variable(null, ItemType.Any.One), counter);
        cuts.Add(new Cut(clauses, keys, rearrange, loop, [.. variables]));
        clauses = new Nest();
        Declare(counter);
        return loop.Item;
    }

    public Plan Return(Plan result)
    {
        Func<Plan, Plan> resume = body => body;
        foreach (var cut in cuts)
        {
            var used = cut.Carried.FindAll(local => local.IsUsed);
            var fields = used.Select(local => new VariableReference(local.Source!.Variable));
            var tuple = new TupleOf([.. cut.Keys, .. fields]);
            var tuples = cut.Rearrange(resume(cut.Before.Around(tuple)));
            resume = body => new For(cut.Loop, tuples, Unpack(cut, used, body)) { Position = tuples.Position };
        }

        return resume(clauses.Around(result));
    }

    private static Plan Unpack(Cut cut, List<Local> used, Plan body)
    {
        for (var i = used.Count - 1; i >= 0; i--)
        {
            var variable = used[i].Variable;
            var field = new TupleField(new VariableReference(cut.Loop.Item), cut.Keys.Length + i, variable.Type);
            body = new Let(variable, field, body);
        }

        return body;
    }

    /// <summary>The variables of the stream that no later one hides.</summary>
    private List<Local> Visible()
    {
        HashSet<QName> names = [];
        List<Local> visible = [];
        for (var i = variables.Count - 1; i >= 0; i--)
        {
            if (names.Add(variables[i].Name))
                visible.Add(variables[i]);
        }

        visible.Reverse();
        return visible;
    }

    private void Declare(Variable variable, Local? source)
    {
        var local = new Local(variable, Scope.Locals, source);
        variables.Add(local);
        Scope = Scope with { Locals = local };
    }

    private sealed record Cut(
        Nest Before, ImmutableArray<Plan> Keys, Func<Plan, Plan> Rearrange, Focus Loop, List<Local> Carried);
}
