using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Functions;

/// <summary>Functions on string values.</summary>
internal static class StringFunctions
{
    [Function("fn:string-join($arg1 as xs:anyAtomicType*) as xs:string")]
    [Function("fn:string-join($arg1 as xs:anyAtomicType*, $arg2 as xs:string) as xs:string")]
    public static string StringJoin(ItemIterator values, string separator = "")
    {
        if (values.Next() is not { IsPresent: true } first)
            return "";

        var item = values.Next();
        if (item.IsAbsent)
            return first.StringValue;

        var joined = new TextBuffer(stackalloc char[TextBuffer.StackLength]);
        joined.Append(first.StringValue);
        for (; item.IsPresent; item = values.Next())
        {
            joined.Append(separator);
            joined.Append(item.StringValue);
        }

        return joined.Finish();
    }

    [Function("fn:substring($sourceString as xs:string?, $start as xs:double) as xs:string")]
    [Function("fn:substring($sourceString as xs:string?, $start as xs:double, $length as xs:double) as xs:string")]
    public static string Substring(string text, double start, double? length = null)
    {
        var first = Round(start);
        var from = Math.Max(first, 1);
        var to = Math.Min(length is { } given ? first + Round(given) : double.PositiveInfinity, text.Length + 1);

        // With NaN on either side the test fails, as the specification wants.
        return from < to ? CodePoints.Substring(text, (int)from - 1, (int)(to - from)) : "";
    }

    [Function("fn:string-length($arg as xs:string?) as xs:integer", Focus = FocusArgument.StringValue)]
    public static long StringLength(string text) => CodePoints.Count(text);

    [Function("fn:normalize-space($arg as xs:string?) as xs:string", Focus = FocusArgument.StringValue)]
    public static string NormalizeSpace(string text) => XmlChars.Collapse(text);

    [Function("fn:upper-case($arg as xs:string?) as xs:string")]
    public static string UpperCase(string text) => CaseMapping.ToUpper(text);

    [Function("fn:lower-case($arg as xs:string?) as xs:string")]
    public static string LowerCase(string text) => CaseMapping.ToLower(text);

    [Function("fn:translate($arg as xs:string?, $mapString as xs:string, $transString as xs:string) as xs:string")]
    public static string Translate(string text, string map, string translations)
    {
        var start = text.AsSpan().IndexOfAny(map);
        if (start < 0)
            return text;
        if (CodePoints.HasSurrogates(map) || CodePoints.HasSurrogates(translations))
            return TranslateCodePoints(text, map, translations);

        var result = new TextBuffer(stackalloc char[TextBuffer.StackLength]);
        result.Append(text.AsSpan(0, start));
        foreach (var c in text.AsSpan(start))
        {
            var position = map.IndexOf(c);
            if (position < translations.Length)
                result.Append(position < 0 ? c : translations[position]);
        }

        return result.Finish();
    }

    private static string TranslateCodePoints(string text, string map, string translations)
    {
        var targets = new Dictionary<int, int?>();
        for (int from = 0, to = 0; from < map.Length;)
        {
            int? target = to < translations.Length ? CodePoints.Read(translations, ref to) : null;
            targets.TryAdd(CodePoints.Read(map, ref from), target);
        }

        var result = new TextBuffer(stackalloc char[TextBuffer.StackLength]);
        for (var index = 0; index < text.Length;)
        {
            var c = CodePoints.Read(text, ref index);
            if (targets.GetValueOrDefault(c, c) is { } kept)
                result.AppendCodePoint(kept);
        }

        return result.Finish();
    }

    // As fn:round. Adding a half first would round up the greatest number that is below a half.
    private static double Round(double value) =>
        Math.Floor(value) is var floor && value - floor >= 0.5 ? floor + 1 : floor;
}
