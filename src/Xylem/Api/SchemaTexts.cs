using System.Text;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Schema;

namespace Xylem;

internal static class SchemaTexts
{
    /// <summary>Adds a schema that has no file. A set knows its documents by URI, so the text is given one.</summary>
    public static SchemaSet WithText(this SchemaSet schemas, string text, ResourceAccess access)
    {
        var uri = Uris.FromPath($"(schema text {schemas.Documents.Length + 1})");
        var bytes = Encoding.UTF8.GetBytes(WithoutDeclaration(XdmValues.CheckCharacters(text.TrimStart('\uFEFF'))));
        return schemas.With([new SchemaSource(null, uri)], access with { Resolver = Open });

        Stream? Open(string requested) =>
            requested == uri ? new MemoryStream(bytes) : access.Resolver?.Invoke(requested);
    }

    // The encoding that a declaration names is not that of the bytes. Spaces keep the columns for errors.
    private static string WithoutDeclaration(string text) =>
        text.StartsWith("<?xml ", StringComparison.Ordinal)
        && text.IndexOf("?>", StringComparison.Ordinal) + 2 is > 1 and var end
            ? string.Concat(text[..end].Select(c => c == '\n' ? c : ' ')) + text[end..]
            : text;
}
