using System.Collections.Immutable;
using Xylem.Model;
using Xylem.Schema;

namespace Xylem.Plans;

/// <summary>The part of the static context that built-in functions need when they run.</summary>
internal sealed record StaticEnvironment
{
    public string? BaseUri { get; init; }

    public Collation DefaultCollation { get; init; } = Collation.Codepoint;

    /// <summary>The statically known namespaces; the empty prefix has the default element namespace.</summary>
    public NamespaceScope Namespaces { get; init; } = NamespaceScope.Empty;

    /// <summary>The declared decimal formats; the default one has no name.</summary>
    public ImmutableArray<DecimalFormat> DecimalFormats { get; init; } = [];

    /// <summary>The in-scope schema definitions, or null if there are none but the built-in types.</summary>
    public SchemaSet? Schemas { get; init; }

    /// <summary>The declared functions that fn:function-lookup can find.</summary>
    public ImmutableArray<DeclaredFunction> Functions { get; init; } = [];

    public ConstructionModes Construction { get; init; } = ConstructionModes.Default;

    public LanguageFeatures Features { get; init; } = LanguageFeatures.All;

    /// <summary>Tells the library packages of a stylesheet apart, which strip what they load; null elsewhere.</summary>
    public string? Package { get; init; }

    /// <summary>Loads modules as the imports of this one were loaded; null if no module can be loaded.</summary>
    public IModuleBinder? Modules { get; init; }
}
