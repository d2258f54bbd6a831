using System.Collections.Immutable;
using System.Diagnostics;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>Binds the expressions of one module, by handing each kind to the binder that knows it.</summary>
internal sealed class ExpressionBinder(ModuleContext module)
{
    // Null until an expression is not simple, so that other queries pay nothing.
    private CategoryChecker? categories;

    public CategoryChecker Categories => categories ??= new(Module);

    public ModuleContext Module { get; } = module;

    /// <summary>Null unless scripting is on.</summary>
    public ScriptBinder? Scripts => Module.Settings.IsScripting ? field ??= new(this) : null;

    public FunctionBinder Functions => field ??= new(this);

    public CallBinder Calls => field ??= new(this);

    private UpdateBinder Updates => field ??= new(this);

    private PrimaryBinder Primaries => field ??= new(this);

    private OperatorBinder Operators => field ??= new(this);

    private FullTextBinder Searches => field ??= new(this);

    private PathBinder Paths => field ??= new(this);

    private ConditionalBinder Conditionals => field ??= new(this);

    private TypeExpressionBinder TypeExpressions => field ??= new(this);

    private ConstructorBinder Constructors => field ??= new(this);

    /// <summary>Gives a plan that has a position: that of the expression, unless it was given a better one.</summary>
    public Plan Bind(ExpressionSyntax syntax, Scope scope)
    {
        if (StackGuard.IsLow)
            return StackGuard.Continue((this, syntax, scope), static s => s.Item1.Bind(s.syntax, s.scope));

        var mark = categories?.Mark ?? 0;
        var plan = Module.Settings.Recover is { } recover ? TryLower(syntax, scope, recover) : Lower(syntax, scope);
        if (categories?.Complete(syntax, scope, mark) is { } category && category.HasFlag(Category.Updating)
            && syntax is TryCatchSyntax && plan is TryCatch attempt)
        {
            plan = UpdateBinder.Guard(attempt);
        }

        return plan.Position.Source is null ? plan with { Position = syntax.Position } : plan;
    }

    /// <summary>The category of the expression that was just bound, which then does not pass outwards.</summary>
    public Category TakeCategory(ExpressionSyntax syntax) => Scripts?.Categories.Last == ScriptCategory.Updating
        ? Category.Updating
        : categories?.Take(syntax) ?? Category.Simple;

    /// <summary>Makes the expression that is being bound updating, under the rules that are in force.</summary>
    public void DeclareUpdating(ExpressionSyntax syntax)
    {
        if (Scripts is { } scripts)
            scripts.Categories.DeclareUpdating(syntax);
        else
            Categories.Declare(syntax, Category.Updating);
    }

    /// <summary>Binds an initializer or the body of a simple function.</summary>
    public Plan BindSimple(ExpressionSyntax syntax, Scope scope, string hint = "")
    {
        if (Scripts is { } scripts)
            return scripts.BindInitializer(syntax, scope);

        var plan = Bind(syntax, scope);
        return TakeCategory(syntax).HasFlag(Category.Updating)
            ? throw ErrorCode.XUST0001.Error($"a value is needed here, but this is an update{hint}", syntax.Position)
            : plan;
    }

    public Plan BindQuery(ExpressionSyntax body, Scope scope)
    {
        if (Scripts is { } scripts)
            return scripts.BindQuery(body, scope);

        var plan = Bind(body, scope);
        return TakeCategory(body).HasFlag(Category.Updating) ? Updates.Apply(plan) : plan;
    }

    public ImmutableArray<Plan> BindAll(IReadOnlyList<ExpressionSyntax> expressions, Scope scope)
    {
        var plans = ImmutableArray.CreateBuilder<Plan>(expressions.Count);
        foreach (var expression in expressions)
            plans.Add(Bind(expression, scope));
        return plans.MoveToImmutable();
    }

    public Plan Atomized(ExpressionSyntax syntax, Scope scope) => Atomize.Of(Bind(syntax, scope));

    public TypeBinder Types(Scope scope) => Module.Types(scope.Prefixes);

    /// <summary>Checks a value against the type of a variable, if it has one.</summary>
    public Plan CheckDeclared(Plan value, VariableSyntax variable, Scope scope) => variable.Type is null
        ? value
        : Check.Of(value, Types(scope).Bind(variable.Type), $"the value of ${variable.Name}");

    /// <summary>Checks each item of an input against the type of the variable that ranges over it.</summary>
    public Plan CheckEach(Plan input, VariableSyntax variable, Scope scope)
    {
        if (variable.Type is null)
            return input;

        var type = Types(scope).Bind(variable.Type);
        var required = type.Occurrence.AllowsItems ? type.ItemType.ZeroOrMore : type;
        return Check.Of(input, required, $"the input of ${variable.Name}");
    }

    private Plan TryLower(ExpressionSyntax syntax, Scope scope, Action<XylemException> recover)
    {
        try
        {
            return Lower(syntax, scope);
        }
        catch (XylemException error) when (!error.Is(ErrorCode.XPDY0130))
        {
            error.Locate(syntax.Position);
            recover(error);
            return new Fail(ErrorCode.XPST0003, error.Message);
        }
    }

    private Plan Lower(ExpressionSyntax syntax, Scope scope) =>
        Scripts?.Bind(syntax, scope, LowerStandard) ?? LowerStandard(syntax, scope);

    private Plan LowerStandard(ExpressionSyntax syntax, Scope scope) => syntax switch
    {
        StringLiteralSyntax literal => Constant.Of(literal.Value),
        NumericLiteralSyntax literal => PrimaryBinder.BindNumber(literal),
        VariableReferenceSyntax reference => Primaries.BindVariable(reference, scope),
        ContextItemSyntax => scope.Focus.Item(syntax.Position),
        ParenthesizedSyntax parenthesized => Bind(parenthesized.Operand, scope),
        SequenceSyntax { Items.Count: 0 } => Constant.Empty,
        SequenceSyntax sequence => new SequenceOf(BindAll(sequence.Items, scope)),

        PathSyntax path => Paths.BindPath(path, scope),
        AxisStepSyntax step => Paths.BindStep(step, scope),
        RootSyntax root => PathBinder.BindRoot(root, scope),
        FilterSyntax filter => Paths.BindFilter(Bind(filter.Input, scope), filter.Predicate, scope),
        SimpleMapSyntax map => Paths.BindMapping(Bind(map.Left, scope), map.Right, scope),

        FunctionCallSyntax call => Calls.BindStaticCall(call, scope),
        DynamicCallSyntax call => Calls.BindDynamicCall(call, scope),
        NamedFunctionReferenceSyntax reference => Calls.BindReference(reference, scope),
        InlineFunctionSyntax function => Functions.BindInline(function, scope),

        BinarySyntax binary => Operators.BindBinary(binary, scope),
        UnarySyntax unary => Operators.BindUnary(unary, scope),
        StringConcatSyntax concat => Calls.Concatenate(BindAll(concat.Operands, scope)),
        AndSyntax and => new And(BindAll(and.Operands, scope)),
        OrSyntax or => new Or(BindAll(or.Operands, scope)),
        ContainsTextSyntax search => Searches.Bind(search, scope),
        ScoreSyntax score => new ScoreBinder(this, score.Position).BindValue(score.Operand, scope),

        FlworSyntax flwor => new FlworBinder(this, scope).Bind(flwor),
        IfSyntax choice => new If(Bind(choice.Condition, scope), Bind(choice.Then, scope), Bind(choice.Else, scope)),
        QuantifiedSyntax quantified => Conditionals.BindQuantified(quantified, scope),
        SwitchSyntax choice => Conditionals.BindSwitch(choice, scope),
        TypeswitchSyntax choice => Conditionals.BindTypeswitch(choice, scope),
        TryCatchSyntax attempt => Conditionals.BindTryCatch(attempt, scope),

        InstanceOfSyntax test => TypeExpressions.BindInstanceOf(test, scope),
        TreatSyntax treat => TypeExpressions.BindTreat(treat, scope),
        CastSyntax cast => TypeExpressions.BindCast(cast, scope),
        CastableSyntax castable => TypeExpressions.BindCastable(castable, scope),
        ValidateSyntax validate => TypeExpressions.BindValidate(validate, scope),

        MapConstructorSyntax map => Primaries.BindMap(map, scope),
        SquareArraySyntax array => new SquareArray(BindAll(array.Members, scope)),
        CurlyArraySyntax array => new CurlyArray(Bind(array.Content, scope)),
        LookupSyntax lookup =>
            new Lookup(Bind(lookup.Input, scope), lookup.Key is null ? null : Atomized(lookup.Key, scope)),
        StringConstructorSyntax text => new Concatenation([.. BindAll(text.Parts, scope).Select(Atomize.Of)]),
        OrderingSyntax ordering => Bind(ordering.Operand, scope),
        ExtensionSyntax extension => Primaries.BindExtension(extension, scope),
        UpdateSyntax update => Updates.Bind(update, scope),
        _ => Constructors.TryBind(syntax, scope) ?? throw new UnreachableException(),
    };
}
