using Xylem.Optimizer;
using Xylem.Plans;

namespace Xylem.Streaming;

/// <summary>
/// Follows each stream from its source to the result. A variable or a call that it passes through gives way to the
/// expression itself, so that nothing holds its items, and each expression on the way becomes <see cref="Pipelined"/>.
/// </summary>
internal sealed class PipelineBuilder(QueryPlan query, Func<ExternalValue, bool> isStream, bool isEndless) : PlanMapper
{
    private const int MostInlinedCalls = 1000;

    private readonly FactFinder facts = new(query);
    private readonly Dictionary<GlobalVariable, Plan> globals = [];
    private readonly Dictionary<Variable, Plan> locals = [];
    private readonly Dictionary<DeclaredFunction, bool> readers = [];
    private readonly HashSet<DeclaredFunction> inlining = [];
    private readonly HashSet<Plan> streams = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<Plan> taken = new(ReferenceEqualityComparer.Instance);
    private bool isRepeated;
    private int inlinedCalls;

    public QueryPlan Build()
    {
        var body = Map(query.Body);

        // A function that stays may read a value that is taken from a stream, such as its first item.
        var functions = query.Functions.Select(function => ReadsStream(function.Function) ? function : Map(function));
        return query with
        {
            Body = body,
            Functions = [.. functions],
            Globals = [.. query.Globals.Select(
                global => globals.TryGetValue(global.Variable, out var value) && !streams.Contains(value)
                    ? global with { Value = value }
                    : global)],
        };
    }

    protected override PlanNode Visit(PlanNode node) => node switch
    {
        ExternalValue value when isStream(value) => Stream(value),
        GlobalReference use => ValueOf(use.Variable) is var value && streams.Contains(value) ? Take(value, use) : use,
        VariableReference use => locals.TryGetValue(use.Variable, out var value) ? Take(value, use) : use,
        Let let => Bind(let, Map(let.Value), () => Map(let.Body)),
        DeclaredCall call => Call(call),
        For loop when Map(loop.Input) is var input => Conclude(
            loop with { Input = input, Body = Repeated(!input.Type.IsAtMostOne, () => Map(loop.Body)) }),
        Filter filter when Map(filter.Input) is var input =>
            Conclude(filter with { Input = input, Predicate = Repeated(true, () => Map(filter.Predicate)) }),
        Window window when Map(window.Input) is var input => Conclude(
            (Window)Repeated(true, () => (Plan)MapChildren(window with { Input = Constant.Empty })) with
            {
                Input = input,
            }),
        IRemembers join when !isRepeated => Map(join.Plain),
        IRemembers or InlineFunction => Repeated(true, () => (Plan)MapChildren(node)),
        Plan => Conclude((Plan)MapChildren(node)),
        _ => MapChildren(node),
    };

    private static XylemException Refuse(Plan at, string reason) => ErrorCode.XPST0003.Error(
        reason, PlanChildren.Within(at).FirstOrDefault(part => part.Position.Source is not null)?.Position ?? default);

    private Pipelined Stream(Plan plan)
    {
        var stream = new Pipelined(plan, IsFinite: false) { Position = plan.Position };
        streams.Add(stream);
        return stream;
    }

    private Plan Take(Plan stream, Plan use) => isRepeated
        ? throw Refuse(use, "a ** sequence can be read only once, so not inside a loop or a function item")
        : taken.Add(stream) ? stream
        : throw Refuse(use, "a ** sequence can be read only once, and this would be a second pass; use a window");

    private Plan Repeated(bool repeats, Func<Plan> map) => With(isRepeated || repeats, map);

    private Plan With(bool repeats, Func<Plan> map)
    {
        var outer = isRepeated;
        isRepeated = repeats;
        var mapped = map();
        isRepeated = outer;
        return mapped;
    }

    private Plan ValueOf(GlobalVariable variable)
    {
        if (globals.TryGetValue(variable, out var known))
            return known;

        // A variable that depends on itself meets its value as it was.
        var value = globals[variable] = query.Globals.First(global => global.Variable == variable).Value;
        return globals[variable] = With(repeats: false, () => Map(value));
    }

    private Plan Bind(Let let, Plan value, Func<Plan> mapBody)
    {
        if (!streams.Contains(value))
            return Conclude(let with { Value = value, Body = mapBody() });

        // The variable is a further name of the stream, and may be used once in its turn.
        taken.Remove(locals[let.Variable] = value);
        return mapBody();
    }

    private Plan Call(DeclaredCall call)
    {
        var arguments = Map(call.Arguments);
        if (!arguments.Any(streams.Contains) && !ReadsStream(call.Function))
            return call with { Arguments = arguments };
        if (!inlining.Add(call.Function) || ++inlinedCalls > MostInlinedCalls)
            throw Refuse(call, "a ** sequence cannot pass through a recursive function; use a window");

        var copy = new Renamer().Map(DeclarationOf(call.Function));
        var body = From(0);
        inlining.Remove(call.Function);
        return body;

        Plan From(int i) => i == arguments.Length
            ? Map(copy.Body)
            : Bind(new Let(copy.Parameters[i], arguments[i], copy.Body), arguments[i], () => From(i + 1));
    }

    private FunctionDeclaration DeclarationOf(DeclaredFunction function) =>
        query.Functions.First(declaration => declaration.Function == function);

    private bool ReadsStream(DeclaredFunction function)
    {
        if (!readers.TryAdd(function, false))
            return readers[function];

        return readers[function] = PlanChildren.Contains(DeclarationOf(function).Body, part => part switch
        {
            GlobalReference use => streams.Contains(ValueOf(use.Variable)),
            DeclaredCall call => ReadsStream(call.Function),
            _ => false,
        });
    }

    /// <summary>Decides about an expression whose operands have been dealt with.</summary>
    private Plan Conclude(Plan plan)
    {
        var operands = PlanChildren.Of(plan).FindAll(streams.Contains);
        if (operands.Count == 0)
            return plan;
        if (ItemwisePaths.Of(plan, facts) is { } path)
            return Stream(path);

        var use = StreamUse.Of(plan, operands, facts);
        return use.Obstacle is { } obstacle && isEndless
            ? throw Refuse(plan, $"{obstacle}, and a ** sequence may never end; use a window")
            : use.Flow is { } flow ? Stream(flow) : new Pipelined(plan, IsFinite: true) { Position = plan.Position };
    }

    private sealed class Renamer : PlanMapper
    {
        private readonly Dictionary<Variable, Variable> fresh = [];

        public override Variable Map(Variable variable) => fresh.TryGetValue(variable, out var known)
            ? known
            : fresh[variable] = new Variable(variable.Name, variable.Type);
    }
}
