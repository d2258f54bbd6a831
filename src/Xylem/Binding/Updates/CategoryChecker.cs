using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>What an expression may do beside giving a value.</summary>
[Flags]
internal enum Category
{
    Simple = 0,
    Updating = 1,
}

/// <summary>
/// Works out the categories of expressions as they are bound, and checks that each stands where it may. It holds those
/// that are not simple, from when they are bound until the expression around them is, or until a binder takes them.
/// </summary>
internal sealed class CategoryChecker(ModuleContext module)
{
    private readonly Dictionary<ExpressionSyntax, Category> own = new(ReferenceEqualityComparer.Instance);
    private readonly List<(ExpressionSyntax Syntax, Category Category)> waiting = [];

    /// <summary>Taken before an expression is bound, and given to <see cref="Complete"/>.</summary>
    public int Mark => waiting.Count;

    /// <summary>Gives the expression that is being bound a category, whatever its operands are.</summary>
    public void Declare(ExpressionSyntax syntax, Category category) => own[syntax] = category;

    /// <summary>Checks the operands of an expression that has been bound, and gives its category.</summary>
    public Category Complete(ExpressionSyntax syntax, Scope scope, int mark)
    {
        own.Remove(syntax, out var category);
        if (waiting.Count > mark)
        {
            var operands = waiting[mark..];
            waiting.RemoveRange(mark, operands.Count);
            operands.ForEach(operand => category |= operand.Category);
            CheckUpdating(syntax, scope, [.. operands.Where(IsUpdating).Select(operand => operand.Syntax)]);
        }

        if (category != Category.Simple)
            waiting.Add((syntax, category));
        return category;
    }

    /// <summary>The category of the expression that was just bound, which then does not pass outwards.</summary>
    public Category Take(ExpressionSyntax syntax)
    {
        if (waiting is not [.., var last] || !ReferenceEquals(last.Syntax, syntax))
            return Category.Simple;

        waiting.RemoveAt(waiting.Count - 1);
        return last.Category;
    }

    /// <summary>Takes the expression that was just bound, which must be updating or vacuous.</summary>
    public void TakeUpdating(ExpressionSyntax syntax, Scope scope, string role)
    {
        if (!Take(syntax).HasFlag(Category.Updating) && !IsVacuous(syntax, scope))
            throw ErrorCode.XUST0002.Error($"{role} must be an updating expression, or ()", syntax.Position);
    }

    private static bool IsUpdating((ExpressionSyntax Syntax, Category Category) operand) =>
        operand.Category.HasFlag(Category.Updating);

    /// <summary>The operands whose results are the result of an expression: the only ones that may update.</summary>
    private static IReadOnlyList<ExpressionSyntax>? BranchesOf(ExpressionSyntax syntax) => syntax switch
    {
        SequenceSyntax sequence => sequence.Items,
        ParenthesizedSyntax parenthesized => [parenthesized.Operand],
        FlworSyntax flwor => [flwor.Return],
        IfSyntax choice => [choice.Then, choice.Else],
        SwitchSyntax choice => [.. choice.Cases.Select(clause => clause.Return), choice.Default],
        TypeswitchSyntax choice => [.. choice.Cases.Select(clause => clause.Return), choice.Default.Return],
        TryCatchSyntax attempt => [attempt.Body, .. attempt.Catches.Select(clause => clause.Body)],
        ExtensionSyntax { Operand: { } operand } => [operand],
        OrderingSyntax ordering => [ordering.Operand],
        _ => null,
    };

    private void CheckUpdating(ExpressionSyntax syntax, Scope scope, List<ExpressionSyntax> updating)
    {
        if (updating.Count == 0)
            return;

        var others = new HashSet<ExpressionSyntax>(BranchesOf(syntax) ?? [], ReferenceEqualityComparer.Instance);
        foreach (var operand in updating)
        {
            if (!others.Remove(operand))
                throw ErrorCode.XUST0001.Error("a value is needed here, but this is an update", operand.Position);
        }

        if (others.FirstOrDefault(branch => !IsVacuous(branch, scope)) is { } simple)
        {
            throw ErrorCode.XUST0001.Error(
                "this gives a value, but stands beside an update; only another update or () can", simple.Position);
        }
    }

    private bool IsVacuous(ExpressionSyntax syntax, Scope scope)
    {
        for (Stack<ExpressionSyntax> open = new([syntax]); open.TryPop(out var next);)
        {
            if (BranchesOf(next) is { } branches)
            {
                foreach (var branch in branches)
                    open.Push(branch);
            }
            else if (!IsErrorCall(next, scope))
            {
                return false;
            }
        }

        return true;
    }

    private bool IsErrorCall(ExpressionSyntax syntax, Scope scope) =>
        syntax is FunctionCallSyntax call
        && !call.Arguments.Any(argument => argument is ArgumentPlaceholderSyntax)
        && scope.Prefixes.Resolve(call.Name, module.DefaultFunctionNamespace).Is(Namespaces.Functions, "error");
}
