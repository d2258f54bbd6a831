namespace Xylem.Syntax;

/// <summary>A module. The version is the one it declares, or null.</summary>
internal abstract record ModuleSyntax(string? Version, IReadOnlyList<DeclarationSyntax> Prolog);

internal sealed record MainModuleSyntax(string? Version, IReadOnlyList<DeclarationSyntax> Prolog, ExpressionSyntax Body)
    : ModuleSyntax(Version, Prolog);

/// <summary><c>module namespace prefix = "uri";</c> and a prolog.</summary>
internal sealed record LibraryModuleSyntax(
    string? Version, string Prefix, UriSyntax Namespace, IReadOnlyList<DeclarationSyntax> Prolog)
    : ModuleSyntax(Version, Prolog)
{
    /// <summary>True if it starts with MXQuery's <c>service namespace</c>.</summary>
    public bool IsService { get; init; }
}

/// <summary>A declaration or an import, placed at its first keyword.</summary>
internal abstract record DeclarationSyntax(SourcePosition Position);

internal sealed record BoundarySpaceDeclarationSyntax(bool Preserve, SourcePosition Position)
    : DeclarationSyntax(Position);

internal sealed record DefaultCollationDeclarationSyntax(UriSyntax Uri, SourcePosition Position)
    : DeclarationSyntax(Position);

internal sealed record BaseUriDeclarationSyntax(UriSyntax Uri, SourcePosition Position) : DeclarationSyntax(Position);

internal sealed record ConstructionDeclarationSyntax(bool Preserve, SourcePosition Position)
    : DeclarationSyntax(Position);

internal sealed record OrderingModeDeclarationSyntax(bool IsOrdered, SourcePosition Position)
    : DeclarationSyntax(Position);

internal sealed record EmptyOrderDeclarationSyntax(bool EmptyGreatest, SourcePosition Position)
    : DeclarationSyntax(Position);

internal sealed record CopyNamespacesDeclarationSyntax(bool Preserve, bool Inherit, SourcePosition Position)
    : DeclarationSyntax(Position);

/// <summary>A decimal format. The default one has no name.</summary>
internal sealed record DecimalFormatDeclarationSyntax(
    Name? Name, IReadOnlyList<DecimalFormatPropertySyntax> Properties, SourcePosition Position)
    : DeclarationSyntax(Position);

/// <summary>One of the properties that the grammar lists, such as <c>zero-digit</c>.</summary>
internal sealed record DecimalFormatPropertySyntax(string Name, string Value, SourcePosition Position);

internal sealed record NamespaceDeclarationSyntax(string Prefix, UriSyntax Uri, SourcePosition Position)
    : DeclarationSyntax(Position);

internal sealed record DefaultElementNamespaceDeclarationSyntax(UriSyntax Uri, SourcePosition Position)
    : DeclarationSyntax(Position);

internal sealed record DefaultFunctionNamespaceDeclarationSyntax(UriSyntax Uri, SourcePosition Position)
    : DeclarationSyntax(Position);

internal sealed record SchemaImportSyntax(
    string? Prefix,
    bool IsDefaultElementNamespace,
    UriSyntax Namespace,
    IReadOnlyList<UriSyntax> Locations,
    SourcePosition Position)
    : DeclarationSyntax(Position);

internal sealed record ModuleImportSyntax(
    string? Prefix, UriSyntax Namespace, IReadOnlyList<UriSyntax> Locations, SourcePosition Position)
    : DeclarationSyntax(Position)
{
    /// <summary>What follows <c>options</c> in the import of a WSDL.</summary>
    public IReadOnlyList<OptionDeclarationSyntax> Options { get; init; } = [];
}

/// <summary>The context item. If it is external, the value is its default and may be null.</summary>
internal sealed record ContextItemDeclarationSyntax(
    ItemTypeSyntax? Type, bool IsExternal, ExpressionSyntax? Value, SourcePosition Position)
    : DeclarationSyntax(Position);

/// <summary>A global variable. If it is external, the value is its default and may be null.</summary>
internal sealed record VariableDeclarationSyntax(
    IReadOnlyList<AnnotationSyntax> Annotations,
    VariableSyntax Variable,
    bool IsExternal,
    ExpressionSyntax? Value,
    SourcePosition Position)
    : DeclarationSyntax(Position)
{
    public bool IsAssignable { get; init; }
}

/// <summary>A function. An external one has no body.</summary>
internal sealed record FunctionDeclarationSyntax(
    IReadOnlyList<AnnotationSyntax> Annotations,
    Name Name,
    IReadOnlyList<VariableSyntax> Parameters,
    SequenceTypeSyntax? ReturnType,
    ExpressionSyntax? Body,
    SourcePosition Position)
    : DeclarationSyntax(Position)
{
    public bool IsSequential { get; init; }
}

internal sealed record OptionDeclarationSyntax(Name Name, string Value, SourcePosition Position)
    : DeclarationSyntax(Position);
