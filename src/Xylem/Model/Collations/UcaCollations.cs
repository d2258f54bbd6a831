using System.Collections.Concurrent;
using System.Globalization;
using System.Runtime.InteropServices;

namespace Xylem.Model;

/// <summary>
/// Makes the collations of the Unicode Collation Algorithm from their URIs. The parameters become keywords of a
/// language tag (UTS #35), which .NET hands to ICU; <see cref="CompareOptions"/> could express only a few of them.
/// </summary>
internal static class UcaCollations
{
    private const int Capacity = 256;

    // .NET matches ASCII substrings without ICU if the tag starts with "en", and so would miss the keywords.
    private const string Untailored = "root";

    private static readonly ConcurrentDictionary<string, Collation> Known = new();

    public static Collation Find(string uri)
    {
        if (Known.TryGetValue(uri, out var known))
            return known;
        if (Known.Count >= Capacity)
            Known.Clear();
        return Known.GetOrAdd(uri, Create);
    }

    private static Collation Create(string uri)
    {
        if (FindRules($"{Untailored}-u-kn-true")?.Compare("2", "10") is not < 0)
            throw Unavailable(uri, "it needs the ICU library, which .NET is not using here");

        var parameters = ParseQuery(uri);
        var isStrict = parameters.GetValueOrDefault("fallback") == "no";
        var language = Untailored;
        var keywords = "";
        foreach (var (name, value) in parameters)
        {
            if (name == "lang" && LanguageOf(value, isStrict) is { } tag)
                language = tag;
            else if (KeywordOf(name, value, parameters) is { } keyword && IsUsable(keyword))
                keywords += keyword;
            else if (isStrict)
                throw Unavailable(uri, $"{Errors.Quote($"{name}={value}")} is not supported");
        }

        var rules = FindRules(keywords.Length == 0 ? language : $"{language}-u{keywords}")
            ?? throw Unavailable(uri, "ICU does not accept its parameters together");
        return new CultureCollation(uri, rules, CompareOptions.None)
        {
            IsNumeric = parameters.GetValueOrDefault("numeric") == "yes",
            ComparesKeys = parameters.ContainsKey("reorder"),
        };
    }

    // Of two parameters with one name the last counts.
    private static Dictionary<string, string> ParseQuery(string uri)
    {
        var parameters = new Dictionary<string, string>();
        foreach (var parameter in uri[Collation.UcaUri.Length..].TrimStart('?').Split(';'))
        {
            var halves = parameter.Split('=', 2);
            if (parameter.Length > 0)
                parameters[halves[0]] = halves.Length > 1 ? halves[1] : "";
        }

        return parameters;
    }

    // Empty for a parameter that needs no keyword, and null for one that is not supported.
    private static string? KeywordOf(string name, string value, Dictionary<string, string> all) => (name, value) switch
    {
        ("fallback", "yes" or "no") => "",
        ("strength", "primary" or "1") => "-ks-level1",
        ("strength", "secondary" or "2") => "-ks-level2",
        ("strength", "tertiary" or "3") => "-ks-level3",

        // ICU has no blanking. It is shifting without the fourth level, to which the shifted characters go.
        ("strength", "quaternary" or "4") => IsBlanked(all) ? "-ks-level3" : "-ks-level4",
        ("strength", "identical" or "5") => "-ks-identic",
        ("alternate", "shifted" or "blanked") => "-ka-shifted",
        ("alternate", "non-ignorable") => "-ka-noignore",
        ("maxVariable", "space" or "punct" or "symbol" or "currency") => $"-kv-{value}",
        ("caseFirst", "upper" or "lower") => $"-kf-{value}",
        ("backwards", _) => Switch("kb", value),
        ("normalization", _) => Switch("kk", value),
        ("caseLevel", _) => Switch("kc", value),
        ("numeric", _) => Switch("kn", value),
        ("reorder", _) when value.Split(',').All(IsReorderCode) => $"-kr-{value.Replace(',', '-')}",
        _ => null,
    };

    private static bool IsBlanked(Dictionary<string, string> all) => all.GetValueOrDefault("alternate") == "blanked";

    private static string? Switch(string key, string value) =>
        value == "yes" ? $"-{key}-true" : value == "no" ? $"-{key}-false" : null;

    private static bool IsReorderCode(string code) =>
        code is "space" or "punct" or "symbol" or "currency" or "digit"
        || (code.Length == 4 && code.All(char.IsAsciiLetter));

    // Only ICU knows which scripts there are.
    private static bool IsUsable(string keyword) =>
        !keyword.StartsWith("-kr", StringComparison.Ordinal) || FindRules($"{Untailored}-u{keyword}") is not null;

    private static string? LanguageOf(string value, bool mustBeKnown)
    {
        var subtags = value.Split('-');
        if (!subtags.All(subtag => subtag.Length is >= 2 and <= 8 && subtag.All(char.IsAsciiLetterOrDigit)))
            return null;
        if (subtags[0].Equals("en", StringComparison.OrdinalIgnoreCase))
            return Untailored;
        return FindRules(value, mustBeKnown) is null ? null : value;
    }

    private static CompareInfo? FindRules(string tag, bool mustBeKnown = false)
    {
        try
        {
            return CultureInfo.GetCultureInfo(tag, predefinedOnly: mustBeKnown).CompareInfo;
        }
        catch (Exception exception) when (exception is ArgumentException or ExternalException)
        {
            return null;
        }
    }

    private static XylemException Unavailable(string uri, string reason) =>
        ErrorCode.FOCH0002.Error($"the collation {Errors.Quote(uri)} is not available: {reason}");
}
