using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Functions;

internal static class UnparsedTextFunctions
{
    [Function("fn:unparsed-text($href as xs:string?) as xs:string?")]
    [Function("fn:unparsed-text($href as xs:string?, $encoding as xs:string) as xs:string?")]
    public static string? UnparsedText(
        Execution execution, StaticEnvironment environment, string? href, string? encoding = null)
    {
        if (href is null)
            return null;

        var text = TextPool.Of(execution).Text(Resolve(href, environment), encoding);
        var illegal = IndexOfIllegal(text);
        return illegal < 0 ? text : throw ErrorCode.FOUT1190.Error(
            $"{Errors.Quote(href)} has U+{(int)text[illegal]:X4}, which is not a character of XML, "
            + $"on line {text.AsSpan(0, illegal).Count('\n') + 1}");
    }

    [Function("fn:unparsed-text-lines($href as xs:string?) as xs:string*")]
    [Function("fn:unparsed-text-lines($href as xs:string?, $encoding as xs:string) as xs:string*")]
    public static ItemIterator UnparsedTextLines(
        Execution execution, StaticEnvironment environment, string? href, string? encoding = null) =>
        new LineIterator(new StringReader(UnparsedText(execution, environment, href, encoding) ?? ""));

    [Function("fn:unparsed-text-available($href as xs:string?) as xs:boolean")]
    [Function("fn:unparsed-text-available($href as xs:string?, $encoding as xs:string) as xs:boolean")]
    public static bool UnparsedTextAvailable(
        Execution execution, StaticEnvironment environment, string? href, string? encoding = null)
    {
        try
        {
            return UnparsedText(execution, environment, href, encoding) is not null;
        }
        catch (XylemException)
        {
            return false;
        }
    }

    /// <summary>The absolute URI of a text, for fn:json-doc too.</summary>
    public static string Resolve(string href, StaticEnvironment environment) => href.Contains('#')
        ? throw ErrorCode.FOUT1170.Error($"the URI of a text cannot have a fragment, as {Errors.Quote(href)} has")
        : ResourceUris.Resolve(href, environment.BaseUri, ErrorCode.FOUT1170, ErrorCode.FOUT1170);

    // Decoding is strict, so surrogates come in pairs.
    private static int IndexOfIllegal(ReadOnlySpan<char> text)
    {
        for (var at = 0; text[at..].IndexOfAnyExceptInRange(' ', '\uFFFD') is >= 0 and var run; at += run + 1)
        {
            if (!XmlChars.IsWhitespace(text[at + run]))
                return at + run;
        }

        return -1;
    }

    private sealed class LineIterator(StringReader lines) : ItemIterator
    {
        public override Item Next() => Item.String(lines.ReadLine());
    }
}
