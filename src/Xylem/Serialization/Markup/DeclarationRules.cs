namespace Xylem.Serialization;

/// <summary>Decides on the XML declaration, and checks that the parameters which bear on it agree.</summary>
internal static class DeclarationRules
{
    /// <summary>
    /// The declaration of a whole document, or null. Unless omit-xml-declaration decides, there is one where the
    /// method is named or a parser would need it.
    /// </summary>
    public static string? OfDocument(SerializationParameters parameters) => Of(
        parameters,
        isUsual: parameters.Method is not null
            || parameters.EncodingName.ToUpperInvariant() is not ("UTF-8" or "UTF-16"));

    /// <summary>The declaration of a node that is shown among other items: null unless a parameter asks.</summary>
    public static string? OfItem(SerializationParameters parameters) => Of(parameters, isUsual: false);

    /// <summary>True if a parameter says what only the declaration can tell a parser.</summary>
    public static bool IsNeeded(SerializationParameters parameters) =>
        parameters.Flag(Parameter.Standalone) is not null || parameters[Parameter.Version] is not (null or "1.0");

    private static string? Of(SerializationParameters parameters, bool isUsual)
    {
        var version = parameters[Parameter.Version] ?? "1.0";
        if (version is not ("1.0" or "1.1"))
            throw ErrorCode.SESU0013.Error($"the XML version must be 1.0 or 1.1, not {Errors.Quote(version)}");
        if (version == "1.0" && parameters.Flag(Parameter.UndeclarePrefixes) == true)
            throw ErrorCode.SEPM0010.Error("undeclare-prefixes needs XML version 1.1");

        var hasStandalone = parameters.Flag(Parameter.Standalone) is not null;
        var omits = parameters.Flag(Parameter.OmitXmlDeclaration) ?? !(isUsual || IsNeeded(parameters));
        if (!omits)
        {
            var standalone = hasStandalone ? $" standalone=\"{parameters[Parameter.Standalone]}\"" : "";
            return $"<?xml version=\"{version}\" encoding=\"{parameters.EncodingName}\"{standalone}?>";
        }

        if (hasStandalone)
            throw ErrorCode.SEPM0009.Error("standalone needs the XML declaration, which is to be omitted");
        if (version != "1.0" && parameters[Parameter.DoctypeSystem] is { Length: > 0 })
            throw ErrorCode.SEPM0009.Error("a doctype in XML 1.1 needs the XML declaration, which is to be omitted");
        return null;
    }
}
