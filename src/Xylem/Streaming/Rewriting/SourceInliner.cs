using Xylem.Optimizer;
using Xylem.Plans;

namespace Xylem.Streaming;

/// <summary>
/// Brings all the uses of a source into the query body, as uses of one local variable: global variables that depend on
/// it become local ones, and functions that read it or take paths from it are inlined.
/// </summary>
internal sealed class SourceInliner : PlanMapper
{
    private const int MostInlinedCalls = 100;

    private readonly QueryPlan query;
    private readonly HashSet<object> dependents;
    private readonly Dictionary<GlobalVariable, Variable?> locals = [];
    private readonly List<Let> bindings = [];
    private readonly HashSet<Variable> documents;
    private readonly HashSet<DeclaredFunction> active = [];
    private int inlinedCalls;

    public SourceInliner(QueryPlan query, GlobalVariable source, Variable document)
    {
        (this.query, documents) = (query, [document]);
        locals[source] = document;
        dependents = DependentsOf(source);
    }

    public Obstacle? Obstacle { get; private set; }

    public Plan Body()
    {
        var body = Map(query.Body);
        for (var i = bindings.Count - 1; i >= 0; i--)
            body = bindings[i] with { Body = body };

        // A try does not catch the errors of a global variable, but would catch those of a local one.
        if (bindings.Count > 0 && PlanChildren.Within(body).FirstOrDefault(plan => plan is TryCatch) is { } attempt)
            Obstacle ??= new Obstacle(attempt, "is a try in a query whose global variables read the document");
        return body;
    }

    protected override PlanNode Visit(PlanNode node) => node switch
    {
        GlobalReference reference when dependents.Contains(reference.Variable) => Localize(reference),
        Let let => Bind(let with { Value = Map(let.Value) }),
        DeclaredCall call => Inline(call with { Arguments = Map(call.Arguments) }),
        _ => MapChildren(node),
    };

    private HashSet<object> DependentsOf(GlobalVariable source)
    {
        HashSet<object> found = [source];
        for (var known = 0; known < found.Count;)
        {
            known = found.Count;
            found.UnionWith([.. query.Globals.Where(global => Depends(global)).Select(global => global.Variable)]);
            found.UnionWith([.. query.Functions.Where(Depends).Select(declaration => declaration.Function)]);
        }

        return found;

        bool Depends(PlanNode node) => PlanChildren.Contains(node, plan =>
            (plan is GlobalReference reference && found.Contains(reference.Variable))
            || (plan is DeclaredCall call && found.Contains(call.Function)));
    }

    private Let Bind(Let let)
    {
        if (IsFromDocument(let.Value))
            documents.Add(let.Variable);
        return let with { Body = Map(let.Body) };
    }

    private Plan Localize(GlobalReference reference)
    {
        var global = reference.Variable;
        if (locals.TryAdd(global, null))
        {
            var value = Map(query.Globals.First(declaration => declaration.Variable == global).Value);
            var local = locals[global] = new Variable(global.Name, value.Type);
            bindings.Add(new Let(local, value, Constant.Empty, IsLazy: true));
            if (IsFromDocument(value))
                documents.Add(local);
        }

        return locals[global] is { } variable
            ? new VariableReference(variable) { Position = reference.Position }
            : Refuse(reference, "depends on itself");
    }

    private Plan Inline(DeclaredCall call)
    {
        var readsSource = dependents.Contains(call.Function);
        if (!readsSource && !call.Arguments.Any(IsFromDocument))
            return call;
        if (inlinedCalls++ > MostInlinedCalls || !active.Add(call.Function))
            return readsSource ? Refuse(call, "reads the document from a recursive function") : call;

        var copy = new PlanCopier().Map(query.Functions.First(declaration => declaration.Function == call.Function));
        documents.UnionWith(copy.Parameters.Where((_, index) => IsFromDocument(call.Arguments[index])));
        var body = Map(copy.Body);
        active.Remove(call.Function);
        for (var i = call.Arguments.Length - 1; i >= 0; i--)
            body = new Let(copy.Parameters[i], call.Arguments[i], body) { Position = call.Position };
        return body;
    }

    private bool IsFromDocument(Plan plan) =>
        DownwardPath.Spine(plan).Last() is VariableReference start && documents.Contains(start.Variable);

    private Plan Refuse(Plan plan, string reason)
    {
        Obstacle ??= new Obstacle(plan, reason);
        return plan;
    }
}
