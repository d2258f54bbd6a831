using System.Xml;
using System.Xml.Linq;

namespace Xylem.Conformance.Qt3;

/// <summary>Reads the elements of a catalog, which go by their local names and know the file they are in.</summary>
internal static class CatalogXml
{
    public static XElement Load(string file)
    {
        try
        {
            using var input = File.OpenRead(file);
            var document = XDocument.Load(input, LoadOptions.PreserveWhitespace);
            document.AddAnnotation(new Origin(Path.GetFullPath(file)));
            return document.Root!;
        }
        catch (Exception exception) when (exception is XmlException or IOException or UnauthorizedAccessException)
        {
            throw new UsageException($"cannot read {file}: {exception.Message}");
        }
    }

    public static string FileUri(string path) => new Uri(path).AbsoluteUri;

    extension(XElement element)
    {
        /// <summary>The path of the catalog file that holds the element.</summary>
        public string CatalogFile => element.Document!.Annotation<Origin>()!.Path;

        /// <summary>The path that the <c>file</c> attribute names, or null if there is none.</summary>
        public string? NamedFile => element.Optional("file") is { } file
            ? Path.GetFullPath(file, Path.GetDirectoryName(element.CatalogFile)!)
            : null;

        public string RequiredFile => element.NamedFile ?? throw Lacks(element, "the attribute file");

        /// <summary>The text of the file that the element names, or else its own.</summary>
        public string Content => element.NamedFile is { } file ? File.ReadAllText(file) : element.Value;

        public IEnumerable<XElement> Children(string name) => element.Elements(element.Name.Namespace + name);

        public XElement Child(string name) =>
            element.Children(name).FirstOrDefault() ?? throw Lacks(element, $"the child <{name}>");

        public string? Optional(string attribute) => element.Attribute(attribute)?.Value;

        public string Required(string attribute) =>
            element.Optional(attribute) ?? throw Lacks(element, $"the attribute {attribute}");

        public bool Flag(string attribute, bool byDefault = false) =>
            element.Optional(attribute) is { } value ? value is "true" or "1" : byDefault;

        /// <summary>Resolves a lexical QName by the element's namespaces. With no prefix it is in none.</summary>
        public QName ResolveName(string lexical) => lexical.Split(':') is [var prefix, var local]
            ? new QName(
                element.GetNamespaceOfPrefix(prefix)?.NamespaceName ?? throw Lacks(element, $"the prefix {prefix}"),
                local,
                prefix)
            : new QName(lexical);
    }

    private static UsageException Lacks(XElement element, string part) =>
        new($"{element.CatalogFile}: <{element.Name.LocalName}> lacks {part}");

    private sealed record Origin(string Path);
}
