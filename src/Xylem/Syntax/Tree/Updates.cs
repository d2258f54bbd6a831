namespace Xylem.Syntax;

/// <summary>An expression of the Update Facility.</summary>
internal abstract record UpdateSyntax(SourcePosition Position) : ExpressionSyntax(Position);

internal enum InsertPlaceSyntax { Before, After, Into, AsFirst, AsLast }

internal sealed record InsertSyntax(
    ExpressionSyntax Source, InsertPlaceSyntax Place, ExpressionSyntax Target, SourcePosition Position)
    : UpdateSyntax(Position);

internal sealed record DeleteSyntax(ExpressionSyntax Target, SourcePosition Position) : UpdateSyntax(Position);

internal sealed record ReplaceSyntax(
    bool IsValueOf, ExpressionSyntax Target, ExpressionSyntax Replacement, SourcePosition Position)
    : UpdateSyntax(Position);

internal sealed record RenameSyntax(ExpressionSyntax Target, ExpressionSyntax NewName, SourcePosition Position)
    : UpdateSyntax(Position);

/// <summary><c>invoke updating function(arguments)</c>.</summary>
internal sealed record UpdatingCallSyntax(
    ExpressionSyntax Function, IReadOnlyList<ExpressionSyntax> Arguments, SourcePosition Position)
    : UpdateSyntax(Position);

internal sealed record CopyModifySyntax(
    IReadOnlyList<CopySyntax> Copies, ExpressionSyntax Modify, ExpressionSyntax Return, SourcePosition Position)
    : UpdateSyntax(Position);

internal sealed record CopySyntax(Name Variable, ExpressionSyntax Source);

internal sealed record TransformWithSyntax(ExpressionSyntax Source, ExpressionSyntax Modify, SourcePosition Position)
    : UpdateSyntax(Position);

/// <summary>The mode is <c>strict</c>, <c>lax</c> or <c>skip</c>.</summary>
internal sealed record RevalidationDeclarationSyntax(string Mode, SourcePosition Position)
    : DeclarationSyntax(Position);
