using Xylem.FullText;
using Xylem.Model;
using Xylem.Optimizer;
using Xylem.Parsing;
using Xylem.Plans;

namespace Xylem.Streaming;

/// <summary>
/// Runs a plan over path states in place of nodes, to find what it can reach of the documents that it reads. All the
/// safety of projection and streaming rests on it, so a plan that it does not know is given whole documents.
/// </summary>
internal sealed class PathAnalysis
{
    // A function is analysed for each call, which could take exponential time.
    private const int MostVisits = 50_000;

    private readonly FactFinder facts;
    private readonly CallAnalysis calls;
    private readonly Dictionary<GlobalVariable, Plan> globalValues;

    // A variable that is bound again, in another call of its function, gets the union.
    private readonly Dictionary<object, Reach> variables = [];
    private readonly Dictionary<Plan, PathState> sources = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<Plan> takenInEachSlice = new(ReferenceEqualityComparer.Instance);
    private int visits;

    /// <param name="plan">The query.</param>
    /// <param name="copiesResults">False if the host can navigate from the nodes of the result.</param>
    public PathAnalysis(QueryPlan plan, bool copiesResults)
    {
        facts = new FactFinder(plan);
        calls = new CallAnalysis(this, plan);
        globalValues = plan.Globals.ToDictionary(global => global.Variable, global => global.Value);
        Demands.At = plan.Body;
        var result = Demands.Subtrees(Visit(plan.Body));
        if (!copiesResults)
            Demands.Escapes(result, "to the host");
    }

    public Demands Demands { get; } = new();

    /// <summary>The paths of all the documents but the streamed one.</summary>
    public PathState[] LoadedRoots => [.. sources.Values.Where(root => root != Demands.Streamed)];

    public Reach Visit(Plan plan)
    {
        if (StackGuard.IsLow)
            return StackGuard.Continue(plan, Visit);
        if (++visits > MostVisits)
            Demands.PreventProjection("is part of a query that is too large to analyse");
        if (Demands.AgainstProjection is not null)
            return Reach.Nothing;

        var outer = Demands.At;
        Demands.At = plan.Position.Source is null ? outer : plan;
        var reach = Flow(plan) ?? Select(plan) ?? Stream(plan) ?? Consume(plan);
        Demands.At = outer;
        return reach;
    }

    public void Bind(Variable? variable, Reach value)
    {
        if (variable is not null)
            variables[variable] = variables.GetValueOrDefault(variable, Reach.Nothing).Union(value.Item);
    }

    private Reach? Flow(Plan plan) => plan switch
    {
        VariableReference reference => variables.GetValueOrDefault(reference.Variable, Reach.Nothing),
        GlobalReference reference => Global(reference.Variable),
        ExternalValue value => (value.Name is null ? Source(value) : Reach.Nothing).Union(Visit(value.Default)),
        Let let => Within(let.Variable, Demands.Held(Visit(let.Value), "in a variable"), let.Body),
        If choice => After(Needed(choice.Condition), Visit(choice.Then).Union(Visit(choice.Else))),
        For loop => Loop(loop),
        Window window => Windows(window),
        SequenceOf or TryCatch => Union(plan),
        TupleOf tuple => new Reach([], [.. tuple.Fields.Select(value => Demands.Held(Needed(value), "in a tuple"))]),
        TupleField field => Visit(field.Tuple).Field(field.Index),
        OrderBy { Limit: <= 1000 } top => Visit(top.Tuples).Item,
        OrderBy => Demands.Held(Union(plan), "to sort them"),
        GroupBy => Demands.Held(Union(plan), "in groups"),
        MapConstructor or SquareArray or CurlyArray => Demands.Held(Demands.Nodes(Union(plan)), "in a map or an array"),
        ContainsText search => Search(search),
        Lookup => Union(plan),
        DeclaredCall call => calls.Apply(call),
        BuiltInCall call when call.Is("doc") || call.Is("collection") => After(Union(call), Source(call)),
        BuiltInCall call => FunctionDemands.Apply(call, Union(call), Demands),
        _ => null,
    };

    private Reach? Select(Plan plan) => plan switch
    {
        Step step => StepDemands.Apply(step, Visit(step.Input), takenInEachSlice.Contains(step), Demands),
        DocumentRoot root => PathNavigation.Roots(Needed(root.Node)),
        Filter filter => Selection(filter.Focus, filter.Input, filter.Predicate),
        IndexedFilter join => Selection(join.Focus, join.Input, join.Guard, join.Comparison, join.Residual).Item,
        Candidates some => Selection(some.Focus, some.Input, [.. KeysAndProbes(some)]).Item,
        Remembered kept => Visit(kept.Value),
        InvariantFilter filter => After(Needed(filter.Predicate), Needed(filter.Input)),
        ItemAt item => After(Needed(item.Index), Needed(item.Input).Item),
        LastItem or Take => Demands.Nodes(Union(plan)).Item,
        InDocumentOrder or Outermost or SetOperation => InOrder(plan, Union(plan)),
        NodeComparison => After(InOrder(plan, Demands.Nodes(Union(plan))), Reach.Nothing),
        Check { Required: { ItemType: AnyKindTest, Occurrence: Occurrence.ZeroOrMore } } => Union(plan),
        Check or Conversion { Required.ItemType: not FunctionType } => Demands.Nodes(Union(plan)),
        _ => null,
    };

    private Reach? Stream(Plan plan)
    {
        switch (plan)
        {
            case StreamedSource source:
                var document = Visit(source.Input);
                Demands.Streamed = document.Paths.FirstOrDefault();
                return document;
            case FinishStream finish:
                return Visit(finish.Body);
            case NewNodes nodes:
                takenInEachSlice.UnionWith(DownwardPath.Spine(nodes.Path));
                return Visit(nodes.Path);
            case StreamedPath path:
                var origin = Visit(path.Origin);
                var isTop = Array.Exists(origin.Paths, state => state.Parent is null);
                return Within(path.Part, origin, path.Path) with { SpansSlices = isTop };
            case StreamedFold fold:
                Bind(fold.Part, Visit(fold.Origin));
                return Accumulate(fold.Accumulations);
            case FoldedGroups groups:
                Bind(groups.Tuple, Visit(groups.Tuples));
                return Accumulate(groups.Accumulations);
            default:
                return null;
        }
    }

    private Reach Consume(Plan plan)
    {
        var operands = Demands.Nodes(Union(plan));
        if (plan is Atomize or ElementConstructor or DocumentConstructor or Validate or CompatibleComparison)
            Demands.Subtrees(operands);
        else if (plan is not (Count or Exists or BooleanValue or Not or And or Or or InstanceOf))
            Demands.Escapes(operands, plan is ExternalCall ? "to the host" : "through a function item");
        return Reach.Nothing;
    }

    private Reach Search(ContainsText search)
    {
        var operands = Demands.Subtrees(Demands.Nodes(Union(search)));

        // What is left out is known by its identity, so it must be in the same slice as what is searched.
        if (search.Ignored is not null && !IsWithinOneSlice(search))
            Demands.Identities(Demands.Held(operands, "to leave them out of a search"));
        return Reach.Nothing;
    }

    // The operand has been visited for its demands alone.
    private static Reach After(Reach _, Reach result) => result;

    private Reach Needed(Plan plan) => Demands.Nodes(Visit(plan));

    private Reach Union(Plan plan)
    {
        var union = Reach.Nothing;
        foreach (var child in PlanChildren.Of(plan))
            union = union.Union(Visit(child));
        return union;
    }

    private Reach Within(Variable variable, Reach value, Plan body)
    {
        Bind(variable, value);
        return Visit(body);
    }

    private Reach Source(Plan plan)
    {
        if (!sources.TryGetValue(plan, out var root))
            sources.Add(plan, root = PathState.NewDocument());
        return new Reach([root], []);
    }

    private Reach Global(GlobalVariable variable)
    {
        if (variables.TryAdd(variable, Reach.Nothing))
            variables[variable] = Visit(globalValues[variable]);
        return variables[variable];
    }

    private Reach Loop(For loop)
    {
        // A body that only steps down gives nothing for a node that is left out: //a[1] need not build every node.
        var input = Sized(loop.Focus, loop.Body, Visit(loop.Input));
        if (!DownwardPath.StepsDown(loop.Body, loop.Focus.Item) || facts.Of(loop.Body).UsesPositionOrSize(loop.Focus))
            Demands.Nodes(input);

        var body = Within(loop.Focus.Item, input, loop.Body);
        return body with { SpansSlices = input.SpansSlices || body.SpansSlices };
    }

    private Reach Selection(Focus focus, Plan input, params ReadOnlySpan<Plan?> conditions)
    {
        var items = Needed(input);
        foreach (var condition in conditions)
        {
            if (condition is not null)
                Demands.Nodes(Within(focus.Item, items = Sized(focus, condition, items), condition));
        }

        return items;
    }

    private static IEnumerable<Plan> KeysAndProbes(Candidates candidates) =>
        candidates.Requirements.SelectMany(requirement => requirement.Alternatives)
            .SelectMany(test => (Plan[])[test.Keys, test.Probes]);

    private Reach Sized(Focus focus, Plan scope, Reach items) =>
        facts.Of(scope).Uses(focus.Size) ? Demands.Held(items, "to count them for last()") : items;

    private Reach Windows(Window window)
    {
        var items = Needed(window.Input);
        foreach (var condition in (ReadOnlySpan<WindowCondition?>)[window.Start, window.End])
        {
            Bind(condition?.Current, items);
            Bind(condition?.Previous, items);
            Bind(condition?.Next, items);
            Needed(condition?.When ?? Constant.Empty);
        }

        var body = Within(window.Variable, items, window.Body);
        return body with { SpansSlices = items.SpansSlices || body.SpansSlices };
    }

    private Reach InOrder(Plan plan, Reach nodes)
    {
        if (plan is SetOperation)
            Demands.Nodes(nodes);
        if (takenInEachSlice.Contains(plan) || IsWithinOneSlice(plan))
            Demands.OneDocument(nodes);
        else
            Demands.Identities(Demands.Held(nodes, "to put them in document order"));
        return nodes.Item;
    }

    // What is reached from one node is all in that node's tree.
    private bool IsWithinOneSlice(Plan plan) =>
        facts.Of(plan).FreeVariables.FindAll(use => variables.GetValueOrDefault(use.Variable)?.HasNodes == true)
            is [] or [{ Variable.Type: { IsAtMostOne: true, ItemType: NodeTest } }]
        && !PlanChildren.Contains(plan, part => part is StreamedPath);

    private Reach Accumulate(IEnumerable<Accumulation> accumulations)
    {
        foreach (var accumulation in accumulations)
            Needed(accumulation.Input);
        return Reach.Nothing;
    }
}
