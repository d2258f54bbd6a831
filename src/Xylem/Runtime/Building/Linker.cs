using System.Collections.Immutable;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>The routines of a query's functions and global variables, which its operators refer to directly.</summary>
internal sealed class Linker
{
    private readonly Dictionary<DeclaredFunction, Routine> functions = [];
    private readonly Dictionary<GlobalVariable, int> globalIndexes = [];
    private readonly List<Routine> globals = [];

    public Linker(QueryPlan plan, Func<Plan, Operator, Operator>? wrap = null, Tiering? tiering = null)
    {
        Globals = plan.Globals;
        Wrap = wrap;
        Tiering = tiering;
        foreach (var declaration in plan.Functions)
            functions.Add(declaration.Function, new Routine());
        foreach (var declaration in plan.Globals)
        {
            globalIndexes.Add(declaration.Variable, globals.Count);
            globals.Add(new Routine());
        }

        foreach (var declaration in plan.Functions)
            Link(functions[declaration.Function], declaration.Parameters, declaration.Body, makesTailCalls: true);
        for (var i = 0; i < globals.Count; i++)
            Link(globals[i], [], plan.Globals[i].Value, makesTailCalls: false);
    }

    /// <summary>Puts another operator around each one that is built, to observe it.</summary>
    public Func<Plan, Operator, Operator>? Wrap { get; }

    /// <summary>Null if everything stays interpreted.</summary>
    public Tiering? Tiering { get; }

    /// <summary>The first is the context item. Any other without a name is one that the engine made up.</summary>
    public ImmutableArray<GlobalDeclaration> Globals { get; }

    public int GlobalCount => globals.Count;

    public Routine RoutineOf(DeclaredFunction function) => functions[function];

    public GlobalOperator Reference(GlobalVariable variable) =>
        new(variable, globalIndexes[variable], globals[globalIndexes[variable]]);

    /// <summary>Builds the routine of an expression that uses no local variables but its own.</summary>
    public Routine Link(Plan body) => Link(new Routine(), [], body, makesTailCalls: false);

    private Routine Link(Routine routine, ImmutableArray<Variable> parameters, Plan body, bool makesTailCalls)
    {
        new OperatorBuilder(this, routine, new FrameLayout(parameters, outer: null)).BuildBody(body, makesTailCalls);
        return routine;
    }
}
