using Xylem.Binding;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Syntax;

namespace Xylem.Xslt;

/// <summary>What the host fixes when it prepares a stylesheet.</summary>
internal sealed record XsltSettings
{
    /// <summary>The static context, as for a query: functions, collations, schemas, the resource policy.</summary>
    public CompileSettings Compiling { get; init; } = new();

    /// <summary>How the modules are parsed.</summary>
    public ParseOptions Parsing { get; init; } = ParseOptions.Default;

    /// <summary>Gives the value of a static parameter, or null.</summary>
    public Func<QName, Sequence?>? StaticParameters { get; init; }

    /// <summary>Gives the module at an absolute URI, or null to have it loaded.</summary>
    public Func<string, Node?>? Modules { get; init; }

    /// <summary>Gives all the versions of the package that has a name.</summary>
    public Func<string, IReadOnlyList<Node>>? Packages { get; init; }

    public bool ChecksAssertions { get; init; } = true;

    /// <summary>The collation of an xsl:sort that has no collation, lang or case-order; null for the default.</summary>
    public string? SortCollation { get; init; }

    /// <summary>
    /// How to parse modules, given how documents are. A stylesheet may read whatever the policy allows, so its external
    /// entities, which real stylesheets rely on, give it nothing more.
    /// </summary>
    public static ParseOptions ForModules(ParseOptions documents, ParserOptions? queries = null) => documents with
    {
        // Instructions nest as the expressions of a query do.
        DepthLimit = queries?.NestingLimit ?? ParserOptions.DefaultNestingLimit,
        LoadsExternalEntities = true,
        ValidatesDtd = false,
        ValidatesDeclaredElements = false,
        KeepsLocations = true,
    };
}
