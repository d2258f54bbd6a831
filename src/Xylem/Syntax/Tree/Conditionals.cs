namespace Xylem.Syntax;

internal sealed record IfSyntax(
    ExpressionSyntax Condition, ExpressionSyntax Then, ExpressionSyntax Else, SourcePosition Position)
    : ExpressionSyntax(Position);

/// <summary><c>some</c> or <c>every</c>.</summary>
internal sealed record QuantifiedSyntax(
    bool IsEvery, IReadOnlyList<QuantifierBindingSyntax> Bindings, ExpressionSyntax Condition, SourcePosition Position)
    : ExpressionSyntax(Position);

internal sealed record QuantifierBindingSyntax(VariableSyntax Variable, ExpressionSyntax Input);

internal sealed record SwitchSyntax(
    ExpressionSyntax Operand, IReadOnlyList<SwitchCaseSyntax> Cases, ExpressionSyntax Default, SourcePosition Position)
    : ExpressionSyntax(Position);

/// <summary><c>case a case b return result</c>.</summary>
internal sealed record SwitchCaseSyntax(IReadOnlyList<ExpressionSyntax> Operands, ExpressionSyntax Return);

internal sealed record TypeswitchSyntax(
    ExpressionSyntax Operand,
    IReadOnlyList<TypeswitchCaseSyntax> Cases,
    TypeswitchCaseSyntax Default,
    SourcePosition Position)
    : ExpressionSyntax(Position);

/// <summary><c>case $variable as a | b return result</c>. The default case has no types.</summary>
internal sealed record TypeswitchCaseSyntax(
    Name? Variable, IReadOnlyList<SequenceTypeSyntax> Types, ExpressionSyntax Return);

internal sealed record TryCatchSyntax(
    ExpressionSyntax Body, IReadOnlyList<CatchClauseSyntax> Catches, SourcePosition Position)
    : ExpressionSyntax(Position);

/// <summary><c>catch a | b { body }</c>, where each error is a name test or a wildcard.</summary>
internal sealed record CatchClauseSyntax(IReadOnlyList<NodeTestSyntax> Errors, ExpressionSyntax Body);
