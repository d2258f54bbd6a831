namespace Xylem;

/// <summary>How an XML document is read.</summary>
public sealed class DocumentOptions
{
    /// <summary>The base URI, or a path, for a document that does not come from a file.</summary>
    public string? BaseUri { get; init; }

    /// <summary>Whether each node keeps its line and column, for <see cref="XdmNode.Location"/>.</summary>
    public bool KeepLocations { get; init; }

    /// <summary>Whether external DTDs and entities are loaded, as far as the resource policy allows.</summary>
    public bool LoadExternalEntities { get; init; }

    /// <summary>What the document is validated against.</summary>
    public InputValidation Validation { get; init; }

    /// <summary>Whether schema validation also loads the schemas that <c>xsi:schemaLocation</c> names.</summary>
    public bool FollowSchemaLocations { get; init; }
}

/// <summary>What a document is validated against when it is read.</summary>
public enum InputValidation
{
    /// <summary>Nothing: the document need only be well formed.</summary>
    None,

    /// <summary>Its DTD. Only text can be validated so, not a tree or a reader of <c>System.Xml</c>.</summary>
    Dtd,

    /// <summary>The engine's schemas, wherever they have a declaration.</summary>
    Lax,

    /// <summary>The engine's schemas, which must declare the root element.</summary>
    Strict,
}
