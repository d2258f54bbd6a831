using System.Text;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Schema;

namespace Xylem.Tests.Schema;

/// <summary>Makes schemas and documents from text.</summary>
internal static class Schemas
{
    public const string Folder = "file:///schemas/";

    /// <summary>A schema document whose components start on its second line.</summary>
    public static string Document(string components, string attributes = "") =>
        $"<xs:schema xmlns:xs='{Namespaces.Schema}' {attributes}>\n{components}</xs:schema>";

    /// <summary>Gives these files of <see cref="Folder"/>, and nothing else.</summary>
    public static ResourceAccess Files(params (string Name, string Text)[] files) => new()
    {
        AllowsFiles = false,
        Resolver = uri => Array.Find(files, file => Folder + file.Name == uri).Text is { } text
            ? new MemoryStream(Encoding.UTF8.GetBytes(text))
            : null,
    };

    /// <summary>Loads the first of the files.</summary>
    public static SchemaSet Load(params (string Name, string Text)[] files) =>
        SchemaSet.Empty.With([new SchemaSource(null, Folder + files[0].Name)], Files(files));

    public static SchemaSet Of(string components, string attributes = "") =>
        Load(("main.xsd", Document(components, attributes)));

    /// <summary>Parses a document in which the prefixes xs and xsi need no declaration.</summary>
    public static Node Parse(string xml, bool keepsLocations = false) => DocumentParser.Parse(
        xml.Insert(
            xml.AsSpan().IndexOfAny(" />"), $" xmlns:xs='{Namespaces.Schema}' xmlns:xsi='{Namespaces.SchemaInstance}'"),
        Folder + "input.xml",
        new ParseOptions { KeepsLocations = keepsLocations });

    /// <summary>Validates a document strictly, and gives its element.</summary>
    public static Node Root(this SchemaSet schemas, string xml) =>
        schemas.Validate(Parse(xml), isLax: false).Children.Single();

    /// <summary>"valid", or the name of the rule that the document breaks.</summary>
    public static string Verdict(this SchemaSet schemas, string xml)
    {
        try
        {
            schemas.Root(xml);
            return "valid";
        }
        catch (XylemException error) when (error.Is(ErrorCode.XQDY0027))
        {
            return error.Message[(error.Message.LastIndexOf('[') + 1)..^1];
        }
    }

    public static XylemException Failure(Action action) => Assert.Throws<XylemException>(action);
}
