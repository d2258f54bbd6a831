namespace Xylem.Syntax;

/// <summary>Expressions that each end with a semicolon.</summary>
internal sealed record ApplySyntax(IReadOnlyList<ExpressionSyntax> Operands, SourcePosition Position)
    : ExpressionSyntax(Position);

/// <summary>A block expression, or the body of a loop or of a sequential function.</summary>
internal sealed record BlockSyntax(
    IReadOnlyList<BlockVariableSyntax> Variables, ExpressionSyntax Body, SourcePosition Position)
    : ExpressionSyntax(Position);

internal sealed record BlockVariableSyntax(VariableSyntax Variable, ExpressionSyntax? Value);

internal sealed record AssignmentSyntax(Name Target, ExpressionSyntax Value, SourcePosition Position)
    : ExpressionSyntax(Position);

internal sealed record WhileSyntax(ExpressionSyntax Test, BlockSyntax Body, SourcePosition Position)
    : ExpressionSyntax(Position);

internal sealed record ExitSyntax(ExpressionSyntax Value, SourcePosition Position) : ExpressionSyntax(Position);
