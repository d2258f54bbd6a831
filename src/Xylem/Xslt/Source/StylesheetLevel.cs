namespace Xylem.Xslt;

/// <summary>A module with those that it includes, whose declarations have one import precedence.</summary>
internal sealed class StylesheetLevel(StylesheetLevel? importer)
{
    public StylesheetLevel? Importer { get; } = importer;

    public List<XslElement> Declarations { get; } = [];

    public bool IsImportedBy(StylesheetLevel other)
    {
        var level = Importer;
        while (level is not null && level != other)
            level = level.Importer;
        return level is not null;
    }
}
