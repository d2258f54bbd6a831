using Xylem.Syntax;

namespace Xylem.Binding;

[Flags]
internal enum ScriptCategory
{
    Simple = 0,
    Updating = 1,
    Sequential = 2,
}

/// <summary>The category rules of the Scripting Extension, which are applied while each expression is bound.</summary>
internal sealed class ScriptCategories(ModuleContext module)
{
    private const ScriptCategory Mixed = ScriptCategory.Updating | ScriptCategory.Sequential;

    private readonly HashSet<ExpressionSyntax> updating = new(ReferenceEqualityComparer.Instance);
    private List<Operand> operands = [];
    private bool isSimpleMode = QueryModes.IsSimple(module);

    /// <summary>The category of the expression that was bound last.</summary>
    public ScriptCategory Last => operands is [.., var last] ? last.Category : ScriptCategory.Simple;

    /// <summary>Whether the expression that is being bound has an updating operand so far.</summary>
    public bool HasUpdatingOperand => operands.Exists(operand => operand.Category == ScriptCategory.Updating);

    /// <summary>Binds an expression, and works out its category from those of the operands bound meanwhile.</summary>
    public T Track<T>(ExpressionSyntax syntax, Scope scope, Func<T> bind)
    {
        var outer = (operands, isSimpleMode);
        var category = ScriptCategory.Simple;
        try
        {
            operands = [];
            if (syntax is ExtensionSyntax extension)
                isSimpleMode = QueryModes.IsSimple(extension, scope) ?? isSimpleMode;
            var bound = bind();
            category = Categorize(syntax, scope);
            return bound;
        }
        finally
        {
            (operands, isSimpleMode) = outer;
            operands.Add(new Operand(syntax, category));
        }
    }

    /// <summary>Makes the expression that is being bound updating, whatever its operands are.</summary>
    public void DeclareUpdating(ExpressionSyntax syntax) => updating.Add(syntax);

    /// <summary>Keeps the updates of the expression that was bound last from passing outwards.</summary>
    public void Absorb() => operands[^1] = operands[^1] with { Category = Last & ~ScriptCategory.Updating };

    /// <summary>The category that an expression has even if all its operands are simple.</summary>
    public ScriptCategory OwnCategory(ExpressionSyntax syntax, Scope scope) => syntax switch
    {
        _ when updating.Contains(syntax) => ScriptCategory.Updating,
        FunctionCallSyntax call when !call.Arguments.Any(argument => argument is ArgumentPlaceholderSyntax) =>
            OfFunction(call.Name, call.Arguments.Count, scope),
        _ => ScriptCategory.Simple,
    };

    /// <summary>Checks the body that was bound last against the category of its function.</summary>
    public void CheckBody(ScriptCategory declared, SourcePosition at)
    {
        if (Last == ScriptCategory.Simple || Last == declared)
            return;

        var remedy = Last == ScriptCategory.Sequential ? "declare a sequential function"
            : declared == ScriptCategory.Sequential ? "end it with a semicolon" : "declare the function updating";
        throw ErrorCode.SXST0008.Error($"the body of this {Word(declared)} function is {Word(Last)}; {remedy}", at);
    }

    private static string Word(ScriptCategory category) => category.ToString().ToLowerInvariant();

    private ScriptCategory OfFunction(Name written, int arity, Scope scope)
    {
        var name = scope.Prefixes.Resolve(written, module.DefaultFunctionNamespace);
        return module.Visible.FindFunction(name, arity)?.Syntax is { IsSequential: true }
            ? ScriptCategory.Sequential
            : ScriptCategory.Simple;
    }

    private ScriptCategory Categorize(ExpressionSyntax syntax, Scope scope)
    {
        CheckQueryMode(syntax);
        switch (syntax)
        {
            case ApplySyntax or AssignmentSyntax or ExitSyntax:
                return ScriptCategory.Sequential;
            case WhileSyntax:
                return Combine(ScriptCategory.Sequential, operands[^1..]);
            case BlockSyntax:
                var initializersAct = operands[..^1].Exists(operand => operand.Category != ScriptCategory.Simple);
                return Combine(initializersAct ? ScriptCategory.Sequential : ScriptCategory.Simple, operands[^1..]);
            case InlineFunctionSyntax:
                CheckBody(Last & ScriptCategory.Updating, syntax.Position);
                return ScriptCategory.Simple;
            case NamedFunctionReferenceSyntax reference:
                RefuseItem(reference.Name, reference.Arity, scope);
                return ScriptCategory.Simple;
            case FunctionCallSyntax call when call.Arguments.Any(argument => argument is ArgumentPlaceholderSyntax):
                RefuseItem(call.Name, call.Arguments.Count, scope);
                return Combine(ScriptCategory.Simple, operands);
            default:
                return Combine(OwnCategory(syntax, scope), operands);
        }
    }

    private static ScriptCategory Combine(ScriptCategory category, List<Operand> parts)
    {
        foreach (var part in parts)
        {
            if ((category |= part.Category) == Mixed)
            {
                throw ErrorCode.SXST0002.Error(
                    "updating and sequential expressions cannot be mixed; a semicolon after an update applies it",
                    part.Syntax.Position);
            }
        }

        return category;
    }

    // A dynamic call is simple, so nothing could order the effects of such an item.
    private void RefuseItem(Name name, int arity, Scope scope)
    {
        if (OfFunction(name, arity, scope) == ScriptCategory.Sequential)
            throw ErrorCode.SXST0008.Error($"{name} is sequential, and cannot be a function item", name.Position);
    }

    private void CheckQueryMode(ExpressionSyntax syntax)
    {
        if (!isSimpleMode || syntax is not
            (PathSyntax or AxisStepSyntax or FilterSyntax or SimpleMapSyntax or QuantifiedSyntax or FlworSyntax))
            return;

        foreach (var (operand, category) in operands)
        {
            if (category != ScriptCategory.Simple && !ReferenceEquals(operand, (syntax as FlworSyntax)?.Return))
            {
                throw ErrorCode.XUST0001.Error(
                    $"this expression is {Word(category)}, which the query mode \"simple\" does not allow here",
                    operand.Position);
            }
        }
    }

    private sealed record Operand(ExpressionSyntax Syntax, ScriptCategory Category);
}
