using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Functions;

internal static class FormatFunctions
{
    private const string Locale = "$language as xs:string?, $calendar as xs:string?, $place as xs:string?";

    private static readonly DecimalFormat DefaultFormat = new();

    [Function("fn:default-language() as xs:language")]
    public static Item DefaultLanguage() => Item.Box(BuiltInTypes.Language, English.Code);

    /// <summary>Every language falls back to English, as the specification allows.</summary>
    [Function("fn:format-integer($value as xs:integer?, $picture as xs:string) as xs:string")]
    [Function("fn:format-integer($value as xs:integer?, $picture as xs:string, $lang as xs:string?) as xs:string")]
    public static string FormatInteger(Item value, string picture, string? _ = null) => value.IsAbsent
        ? ""
        : PictureCache<IntegerPicture>.Get(picture, null, static (text, _) => IntegerPicture.Parse(text))
            .Format(value.AsBigInteger);

    [Function("fn:format-number($value as xs:numeric?, $picture as xs:string) as xs:string")]
    [Function("fn:format-number($value as xs:numeric?, $picture as xs:string, "
        + "$decimal-format-name as xs:string?) as xs:string")]
    public static string FormatNumber(StaticEnvironment environment, Item value, string picture, string? name = null) =>
        PictureCache<NumberPicture>
            .Get(picture, FindFormat(name, environment), static (text, format) => new NumberPicture(text, format!))
            .Format(value.IsAbsent ? Item.Double(double.NaN) : value);

    [Function("fn:format-dateTime($value as xs:dateTime?, $picture as xs:string) as xs:string?")]
    [Function($"fn:format-dateTime($value as xs:dateTime?, $picture as xs:string, {Locale}) as xs:string?")]
    [Function("fn:format-date($value as xs:date?, $picture as xs:string) as xs:string?")]
    [Function($"fn:format-date($value as xs:date?, $picture as xs:string, {Locale}) as xs:string?")]
    [Function("fn:format-time($value as xs:time?, $picture as xs:string) as xs:string?")]
    [Function($"fn:format-time($value as xs:time?, $picture as xs:string, {Locale}) as xs:string?")]
    public static string? FormatDateTime(
        StaticEnvironment environment,
        Item value,
        string picture,
        string? language = null,
        string? calendar = null,
        string? place = null)
    {
        if (value.IsAbsent)
            return null;

        var parsed = PictureCache<DatePicture>.Get(picture, null, static (text, _) => new DatePicture(text));
        var designator = FindCalendar(calendar, environment);
        var where = Place.Find(place);
        var date = new DateToFormat(where.Localize(value.Unbox<Moment>()), value.Kind, designator ?? "AD", where);
        return string.Concat(
            English.Serves(language) ? "" : $"[Language: {English.Code}]",
            designator is null ? "[Calendar: AD]" : "",
            parsed.Format(date));
    }

    private static DecimalFormat FindFormat(string? name, StaticEnvironment environment)
    {
        var expanded = name is null ? null : Expand(name, environment.Namespaces) ?? throw NoFormat(name);
        foreach (var format in environment.DecimalFormats)
        {
            if (format.Name == expanded)
                return format;
        }

        return name is null ? DefaultFormat : throw NoFormat(name);
    }

    private static XylemException NoFormat(string name) =>
        ErrorCode.FODF1280.Error($"there is no decimal format named {Errors.Quote(name)}");

    /// <summary>The designator of a calendar that is supported, or null for another whose name is valid.</summary>
    private static string? FindCalendar(string? name, StaticEnvironment environment) =>
        name is null ? "AD" : Expand(name, environment.Namespaces) switch
        {
            { NamespaceUri.Length: > 0 } => null,
            { LocalName: "AD" or "CE" or "ISO" } supported => supported.LocalName,
            { LocalName: "AH" or "AME" or "AM" or "AP" or "AS" or "BE" or "CB" or "CL" or "CS" or "EE" } => null,
            { LocalName: "JE" or "KE" or "KY" or "ME" or "MS" or "NS" or "OS" or "RS" or "SE" or "SH" or "SS" } => null,
            { LocalName: "FE" or "TE" or "VE" or "VS" } => null,
            _ => throw ErrorCode.FOFD1340.Error($"{Errors.Quote(name)} is not the name of a calendar"),
        };

    /// <summary>Expands an EQName, in which no prefix means no namespace; null if that cannot be done.</summary>
    private static QName? Expand(string name, NamespaceScope scope)
    {
        name = XmlChars.Trim(name);
        if (name.StartsWith("Q{", StringComparison.Ordinal) && name.IndexOf('}') is > 0 and var end)
        {
            var local = name[(end + 1)..];
            return XmlChars.IsNCName(local) ? new QName(XmlChars.Collapse(name[2..end]), local) : null;
        }

        return XmlChars.TrySplitQName(name, out var prefix, out var localName)
            && (prefix.Length == 0 ? "" : scope.Find(prefix)) is { } uri
                ? new QName(uri, localName, prefix)
                : null;
    }
}
