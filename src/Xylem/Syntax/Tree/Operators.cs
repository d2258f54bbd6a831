namespace Xylem.Syntax;

internal enum BinaryOperator
{
    // = != < <= > >=
    GeneralEqual,
    GeneralNotEqual,
    GeneralLess,
    GeneralLessOrEqual,
    GeneralGreater,
    GeneralGreaterOrEqual,

    // eq ne lt le gt ge
    ValueEqual,
    ValueNotEqual,
    ValueLess,
    ValueLessOrEqual,
    ValueGreater,
    ValueGreaterOrEqual,

    // is << >>
    Is,
    Precedes,
    Follows,

    // to + - * div idiv mod
    Range,
    Add,
    Subtract,
    Multiply,
    Divide,
    IntegerDivide,
    Modulo,

    // union intersect except
    Union,
    Intersect,
    Except,
}

internal sealed record BinarySyntax(
    BinaryOperator Operator, ExpressionSyntax Left, ExpressionSyntax Right, SourcePosition Position)
    : ExpressionSyntax(Position);

/// <summary><c>a or b or c</c>, placed at its first operator.</summary>
internal sealed record OrSyntax(IReadOnlyList<ExpressionSyntax> Operands, SourcePosition Position)
    : ExpressionSyntax(Position);

/// <summary><c>a and b and c</c>, placed at its first operator.</summary>
internal sealed record AndSyntax(IReadOnlyList<ExpressionSyntax> Operands, SourcePosition Position)
    : ExpressionSyntax(Position);

/// <summary><c>a || b || c</c>, placed at its first operator.</summary>
internal sealed record StringConcatSyntax(IReadOnlyList<ExpressionSyntax> Operands, SourcePosition Position)
    : ExpressionSyntax(Position);

/// <summary>A run of signs, which negates if the number of minus signs in it is odd.</summary>
internal sealed record UnarySyntax(bool Negates, ExpressionSyntax Operand, SourcePosition Position)
    : ExpressionSyntax(Position);

/// <summary><c>left ! right</c>.</summary>
internal sealed record SimpleMapSyntax(ExpressionSyntax Left, ExpressionSyntax Right, SourcePosition Position)
    : ExpressionSyntax(Position);

internal sealed record InstanceOfSyntax(ExpressionSyntax Operand, SequenceTypeSyntax Type, SourcePosition Position)
    : ExpressionSyntax(Position);

internal sealed record TreatSyntax(ExpressionSyntax Operand, SequenceTypeSyntax Type, SourcePosition Position)
    : ExpressionSyntax(Position);

internal sealed record CastableSyntax(
    ExpressionSyntax Operand, Name TypeName, bool AllowsEmpty, SourcePosition Position)
    : ExpressionSyntax(Position);

internal sealed record CastSyntax(ExpressionSyntax Operand, Name TypeName, bool AllowsEmpty, SourcePosition Position)
    : ExpressionSyntax(Position);
