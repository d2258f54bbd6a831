using System.Collections.Immutable;
using System.Diagnostics;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>A plan node of a layer above this one, which keeps its operator beside it.</summary>
internal interface IBuildsOperator
{
    Operator Build(OperatorBuilder builder);
}

/// <summary>Chooses the operators for the plan of one routine, by what the static types allow.</summary>
internal sealed class OperatorBuilder(Linker linker, Routine routine, FrameLayout layout)
{
    private const int LevelsBetweenStackChecks = 32;

    private int depth;

    public FrameLayout Layout => layout;

    public void BuildBody(Plan body, bool makesTailCalls)
    {
        routine.Source = layout.Source;
        routine.Body = makesTailCalls ? Build(body, isTail: true) : BuildTiered(body);
        routine.SlotCount = layout.SlotCount;
        if (makesTailCalls)
            routine.HotSpot = linker.Tiering?.WatchFunction(routine, body);
    }

    public Operator BuildTiered(Plan plan)
    {
        var before = layout.Source.Computations;
        var built = Build(plan);
        return linker.Tiering?.Watch(routine, plan, built, layout.Source.Computations > before) ?? built;
    }

    public Routine RoutineOf(DeclaredFunction function) => linker.RoutineOf(function);

    public int Declare(Variable variable) => layout.Declare(variable);

    public Operator Build(Plan plan, bool isTail = false) => Build(plan, isTail, condition: null);

    private Operator Build(Plan plan, bool isTail, AttributeCondition? condition)
    {
        if (StackGuard.IsLow)
            return StackGuard.Continue(
                (this, plan, isTail, condition),
                static state => state.Item1.Build(state.plan, state.isTail, state.condition));

        depth++;
        var built = plan is Step step ? Create(step, condition) : Create(plan, isTail);
        built.Position = plan.Position;
        layout.Source.Add(plan, built);
        built = linker.Wrap?.Invoke(plan, built) ?? built;
        return depth-- % LevelsBetweenStackChecks == 0 ? new StackCheckOperator(built) : built;
    }

    public Operator[] Build(ImmutableArray<Plan> plans)
    {
        var operators = new Operator[plans.Length];
        for (var i = 0; i < operators.Length; i++)
            operators[i] = Build(plans[i]);
        return operators;
    }

    public Operator? BuildOptional(Plan? plan) => plan is null ? null : Build(plan);

    private Operator Create(Plan plan, bool isTail) => plan switch
    {
        Constant constant => new ConstantOperator(constant.Value),
        VariableReference reference => layout.Read(reference.Variable),
        GlobalReference reference => linker.Reference(reference.Variable),
        If choice => new IfOperator(Build(choice.Condition), Build(choice.Then, isTail), Build(choice.Else, isTail)),
        Let let => Create(let, isTail),
        For loop => Create(loop),
        Filter filter => Create(filter),
        IRemembers join => new JoinOperatorBuilder(this).Create(join),
        Window window => Create(window),
        TryCatch attempt => new TryCatchOperator(Build(attempt.Body), [.. attempt.Catches.Select(Create)]),
        IBuildsOperator extension => extension.Build(this),
        ScriptPlan or Unassigned or AssignedValue => new ScriptOperatorBuilder(this, layout, linker).Create(plan),
        Fail fail => new FailOperator(fail.Code, fail.Message),
        _ => CreateValue(plan) ?? CreateTest(plan) ?? CreateSequence(plan) ?? CreateCall(plan, isTail)
            ?? CreateNode(plan),
    };

    private Operator? CreateValue(Plan plan) => plan switch
    {
        Atomize atomize => new AtomizeOperator(Build(atomize.Input)),
        Check { Required.Occurrence: Occurrence.ZeroOrMore } check => new ItemCheckOperator(check, Build(check.Input)),
        Check check => new CheckOperator(check, Build(check.Input)),
        Conversion conversion => new ConversionOperator(conversion, Build(conversion.Input)),
        Cast cast => new CastOperator(cast, Build(cast.Input)),
        Calculation sum => new CalculationOperator(sum, Build(sum.Left), Build(sum.Right)),
        Sign sign => new SignOperator(sign, Build(sign.Operand)),
        Concatenation text => new ConcatenationOperator(Build(text.Operands)),
        MapConstructor map => new MapOperator(Build(map.Keys), Build(map.Values)),
        SquareArray array => new SquareArrayOperator(Build(array.Members)),
        CurlyArray array => new CurlyArrayOperator(Build(array.Items)),
        Lookup lookup => new LookupOperator(Build(lookup.Input), BuildOptional(lookup.Keys)),
        ExternalValue value => new ExternalValueOperator(value.Name, value.DeclaredType, Build(value.Default)),
        _ => null,
    };

    private Operator? CreateTest(Plan plan) => plan switch
    {
        BooleanValue test => new BooleanValueOperator(Build(test.Operand), isNegated: false),
        Not test => new BooleanValueOperator(Build(test.Operand), isNegated: true),
        And test => new JunctionOperator(Build(test.Operands), decisive: false),
        Or test => new JunctionOperator(Build(test.Operands), decisive: true),
        Exists test => new ExistsOperator(Build(test.Input)),
        ValueComparison test => new ValueComparisonOperator(test, Build(test.Left), Build(test.Right)),
        GeneralComparison test when NodeValueComparisonOperator.StepOf(test) is { } step =>
            new NodeValueComparisonOperator(test, Build(step)),
        GeneralComparison test => new GeneralComparisonOperator(test, Build(test.Left), Build(test.Right)),
        CompatibleComparison test => new CompatibleComparisonOperator(test, Build(test.Left), Build(test.Right)),
        NodeComparison test => new NodeComparisonOperator(test.Operator, Build(test.Left), Build(test.Right)),
        SameValue test => new SameValueOperator(test.Collation, Build(test.Left), Build(test.Right)),
        InstanceOf test => new InstanceOfOperator(test.Tested, Build(test.Input)),
        Castable test => new CastableOperator(test, Build(test.Input)),
        _ => null,
    };

    private Operator? CreateSequence(Plan plan) => plan switch
    {
        InDocumentOrder path => new DocumentOrderOperator(Build(path.Input), path.Type.ItemType is NodeTest),
        DocumentRoot root => new DocumentRootOperator(Build(root.Node)),
        SetOperation set => new SetOperationOperator(set.Operator, Build(set.Left), Build(set.Right)),
        SequenceOf sequence => new SequenceOperator(Build(sequence.Operands)),
        IntegerRange range => new RangeOperator(Build(range.First), Build(range.Last)),
        ItemAt { Index: Constant { Value.Single: { IsLong: true, Bits: 1 } } } item =>
            new FirstItemOperator(Build(item.Input)),
        ItemAt item => new InvariantFilterOperator(Build(item.Input), Build(item.Index), mayKeepAll: false),
        InvariantFilter filter =>
            new InvariantFilterOperator(Build(filter.Input), Build(filter.Predicate), mayKeepAll: true),
        Take take => new TakeOperator(Build(take.Input), take.Length),
        Outermost nodes => new OutermostOperator(Build(nodes.Input)),
        LastItem item => new LastItemOperator(Build(item.Input)),
        Count count => new CountOperator(Build(count.Input)),
        TupleOf tuple => new TupleOperator(Build(tuple.Fields)),
        TupleField field => new TupleFieldOperator(Build(field.Tuple), field.Index),
        OrderBy sort => new OrderByOperator(sort, Build(sort.Tuples)),
        GroupBy grouping => new GroupByOperator(Build(grouping.Tuples), grouping.Keys),
        _ => null,
    };

    private Operator? CreateCall(Plan plan, bool isTail) => plan switch
    {
        BuiltInCall { Arguments: [VariableReference or GlobalReference, _] } call when call.Is("index-of") =>
            new JoinOperatorBuilder(this).CreateIndexOf(call),
        BuiltInCall call => Create(call),
        DeclaredCall call => Create(call, isTail),
        DynamicCall call => new DynamicCallOperator(Build(call.Function), Build(call.Arguments)),
        ExternalCall call => new ExternalCallOperator(call.Function, Build(call.Arguments)),
        PartialApplication call =>
            new PartialApplicationOperator(Build(call.Function), Build(call.Arguments), call.IsFixed),
        InlineFunction function => Create(function),
        _ => null,
    };

    private Operator CreateNode(Plan plan) => plan switch
    {
        ElementConstructor element => new ElementOperator(
            element, Build(element.Name), [.. element.Content.Select(part => BuildContent(part, element.Modes))]),
        DocumentConstructor document => new DocumentOperator(document, BuildContent(document.Content, document.Modes)),
        LeafConstructor leaf => new LeafOperator(leaf.Kind, BuildOptional(leaf.Name), Build(leaf.Value)),
        NodeName name => new NodeNameOperator(name.Kind, name.Scope, Build(name.Input)),
        Validate validate => new ValidateOperator(validate, Build(validate.Input)),
        _ => throw new UnreachableException($"There is no operator for {plan}."),
    };

    private Operator BuildContent(Plan part, ConstructionModes modes) => part switch
    {
        Constant { Value.Single.Reference: string text } => new LiteralContentOperator(text),
        _ when modes is ConstructionModes.Default or >= ConstructionModes.Xslt
            || part is ElementConstructor { IsNestedDirectly: true } => Build(part),
        _ => new CopiedContentOperator(Build(part)) { Position = part.Position },
    };

    private Operator Create(Step step, AttributeCondition? condition) => step switch
    {
        { Axis: Axis.Attribute, Test: KindTest { Kind: NodeKind.Attribute, Name: { } name } }
            when step.Input is VariableReference { Type.IsAtMostOne: true } =>
            new AttributeOperator(Build(step.Input), name),
        { Axis: Axis.Descendant, Test: KindTest { Kind: NodeKind.Element } test } =>
            new DescendantOperator(Build(step.Input), test, condition),
        _ when ChildPathOperator.RunOf(step) is (var origin, [_, ..] tests) =>
            new ChildPathOperator(Build(origin), tests, condition),
        _ => new StepOperator(Build(step.Input), step.Axis, step.Test),
    };

    private Operator Create(BuiltInCall call)
    {
        var general = ((FunctionDefinition)call.Function).CreateCall(
            new CallSite(Build(call.Arguments), call.Environment, call.Position));
        general.Position = call.Position;
        return PathTotalOperator.PathOf(call) is { } step
            && layout.Source.OperatorOf(step) is ChildPathOperator path
                ? new PathTotalOperator(path, general, isAverage: call.Is("avg"))
                : general;
    }

    private LetOperator Create(Let let, bool isTail)
    {
        var value = Build(let.Value);
        var slot = let.IsLazy ? layout.DeclareLazy(let.Variable, value) : layout.Declare(let.Variable);
        return new LetOperator(slot, let.IsLazy ? LazySlotOperator.Unset : value, Build(let.Body, isTail));
    }

    private ForOperator Create(For loop)
    {
        var input = Build(loop.Input);
        layout.Declare(loop.Focus);
        var body = BuildTiered(loop.Body);
        return new ForOperator(layout.SlotsOf(loop.Focus), input, body, loop.Body.Type.IsAtMostOne);
    }

    private FilterOperator Create(Filter filter)
    {
        var condition = AttributeCondition.Of(filter);
        if (condition is not null)
            layout.Source.Narrow(filter.Input);
        var input = Build(filter.Input, isTail: false, condition);
        layout.Declare(filter.Focus);
        var predicate = BuildTiered(filter.Predicate);
        return new FilterOperator(layout.SlotsOf(filter.Focus), input, predicate, filter.MayBePositional);
    }

    private WindowOperator Create(Window window)
    {
        var (input, start) = (Build(window.Input), Create(window.Start));
        var end = window.End is null ? null : Create(window.End);
        var (slot, body) = (layout.Declare(window.Variable), BuildTiered(window.Body));
        return new(window, input, new(window.Start, start, layout), end is null ? null : new(window.End!, end, layout),
            slot, body);
    }

    private Operator Create(WindowCondition condition)
    {
        layout.Declare(condition.Current);
        layout.Declare(condition.Position);
        layout.Declare(condition.Previous);
        layout.Declare(condition.Next);
        return BuildTiered(condition.When);
    }

    private Handler Create(CatchClause clause) =>
        new(clause.Codes, [.. clause.Details.Select(layout.Declare)], Build(clause.Body));

    private CallOperator Create(DeclaredCall call, bool isTail)
    {
        var (callee, arguments) = (linker.RoutineOf(call.Function), Build(call.Arguments));
        return isTail
            ? new TailCallOperator(callee, arguments, callee == routine ? layout.Reserve(arguments.Length) : -1)
            : new CallOperator(callee, arguments, mayReturnNodes: call.Type.ItemType is NodeTest or AnyItemType);
    }

    private InlineFunctionOperator Create(InlineFunction function)
    {
        var (inner, innerLayout) = (new Routine(), new FrameLayout(function.Parameters, layout));
        new OperatorBuilder(linker, inner, innerLayout).BuildBody(function.Body, makesTailCalls: true);
        return new InlineFunctionOperator(function, inner, [.. innerLayout.Captures]);
    }
}
