namespace Xylem.Syntax;

/// <summary>A FLWOR expression. Each binding of a <c>for</c> or a <c>let</c> is a clause of its own.</summary>
internal sealed record FlworSyntax(
    IReadOnlyList<ClauseSyntax> Clauses, ExpressionSyntax Return, SourcePosition Position)
    : ExpressionSyntax(Position);

internal abstract record ClauseSyntax(SourcePosition Position);

internal sealed record ForClauseSyntax(
    VariableSyntax Variable, bool AllowsEmpty, Name? PositionalVariable, ExpressionSyntax Input)
    : ClauseSyntax(Variable.Name.Position)
{
    public Name? ScoreVariable { get; init; }
}

internal sealed record LetClauseSyntax(VariableSyntax Variable, ExpressionSyntax Value)
    : ClauseSyntax(Variable.Name.Position);

/// <summary>A tumbling or sliding window. Only a tumbling one may lack an end condition.</summary>
internal sealed record WindowClauseSyntax(
    bool IsSliding,
    VariableSyntax Variable,
    ExpressionSyntax Input,
    WindowConditionSyntax Start,
    WindowConditionSyntax? End,
    bool OnlyEnd,
    SourcePosition Position)
    : ClauseSyntax(Position)
{
    public WindowFormSyntax Form { get; init; }

    /// <summary>True if <c>newstart</c> stands for the end condition.</summary>
    public bool EndsAtNewStart { get; init; }
}

/// <summary>The standard clause; <c>forseq</c>; a landmark window; and <c>forseq</c> with no window.</summary>
internal enum WindowFormSyntax { Standard, ByEnd, Landmark, Subsequences }

/// <summary><c>$current at $positional previous $previous next $next when condition</c>; null always holds.</summary>
internal sealed record WindowConditionSyntax(
    Name? Current, Name? Positional, Name? Previous, Name? Next, ExpressionSyntax? Condition);

internal sealed record WhereClauseSyntax(ExpressionSyntax Condition, SourcePosition Position) : ClauseSyntax(Position);

internal sealed record CountClauseSyntax(Name Variable, SourcePosition Position) : ClauseSyntax(Position);

internal sealed record GroupByClauseSyntax(IReadOnlyList<GroupingSpecSyntax> Specs, SourcePosition Position)
    : ClauseSyntax(Position);

/// <summary><c>$variable := value collation "uri"</c>. The variable has a type only if it has a value.</summary>
internal sealed record GroupingSpecSyntax(VariableSyntax Variable, ExpressionSyntax? Value, UriSyntax? Collation);

internal sealed record OrderByClauseSyntax(bool IsStable, IReadOnlyList<OrderSpecSyntax> Specs, SourcePosition Position)
    : ClauseSyntax(Position);

/// <summary>A sort key. <c>EmptyGreatest</c> is null where the default of the prolog applies.</summary>
internal sealed record OrderSpecSyntax(
    ExpressionSyntax Key, bool IsDescending, bool? EmptyGreatest, UriSyntax? Collation);

/// <summary>A URI literal, with its white space collapsed.</summary>
internal sealed record UriSyntax(string Value, SourcePosition Position);
