namespace Xylem.Serialization;

/// <summary>The serialization parameters, in the order of <see cref="ParameterNames"/>.</summary>
internal enum Parameter
{
    AllowDuplicateNames, ByteOrderMark, CdataSectionElements, DoctypePublic, DoctypeSystem, Encoding,
    EscapeUriAttributes, HtmlVersion, IncludeContentType, Indent, ItemSeparator, JsonNodeOutputMethod, MediaType,
    Method, NormalizationForm, OmitXmlDeclaration, Standalone, SuppressIndentation, UndeclarePrefixes,
    UseCharacterMaps, Version,
}

internal static class ParameterNames
{
    public const int Count = (int)Parameter.Version + 1;

    private static readonly string[] Names =
    [
        "allow-duplicate-names", "byte-order-mark", "cdata-section-elements", "doctype-public", "doctype-system",
        "encoding", "escape-uri-attributes", "html-version", "include-content-type", "indent", "item-separator",
        "json-node-output-method", "media-type", "method", "normalization-form", "omit-xml-declaration",
        "standalone", "suppress-indentation", "undeclare-prefixes", "use-character-maps", "version",
    ];

    public static IEnumerable<string> All => Names;

    public static Parameter? Find(string name) =>
        Array.IndexOf(Names, name) is >= 0 and var index ? (Parameter)index : null;

    extension(Parameter parameter)
    {
        public string Name => Names[(int)parameter];

        /// <summary>True for a parameter whose only values are yes and no.</summary>
        public bool IsBoolean => parameter is Parameter.AllowDuplicateNames or Parameter.ByteOrderMark
            or Parameter.EscapeUriAttributes or Parameter.IncludeContentType or Parameter.Indent
            or Parameter.OmitXmlDeclaration or Parameter.UndeclarePrefixes;
    }
}
