using System.Collections.Immutable;
using Xylem.Binding;
using Xylem.Model;

namespace Xylem;

/// <summary>What a static context declares, as the host wrote it. Of two with one name, the later counts.</summary>
internal sealed record HostDeclarations
{
    public static readonly HostDeclarations None = new();

    /// <summary>The predeclared prefixes too.</summary>
    public NamespaceScope Prefixes { get; init; } = Names.Predeclared;

    public ImmutableArray<HostVariableDeclaration> Variables { get; init; } = [];

    public ImmutableArray<HostFunctionDeclaration> Functions { get; init; } = [];

    public ImmutableArray<Collation> Collations { get; init; } = [];

    public ImmutableArray<HostLocation> ModuleLocations { get; init; } = [];

    public ImmutableArray<HostLocation> SchemaLocations { get; init; } = [];
}

internal sealed record HostVariableDeclaration(string Name, string Type);

/// <summary>The types count only if there is no implementation to give the signature.</summary>
internal sealed record HostFunctionDeclaration(
    string Name, FunctionItem? Implementation, string ResultType, ImmutableArray<string> ParameterTypes);

internal sealed record HostLocation(string Namespace, string Uri);
