using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>An XML declaration, or the text declaration of an entity, read as far as it is well formed.</summary>
internal sealed class XmlDeclaration
{
    private readonly string text;
    private int position = "<?xml".Length;

    /// <param name="text">The text from <c>&lt;?xml</c> to the first <c>&gt;</c>.</param>
    public XmlDeclaration(string text)
    {
        this.text = text;
        if (!text.StartsWith("<?xml", StringComparison.Ordinal))
        {
            Fault = (0, "expected an XML declaration");
            return;
        }

        Version = Value("version", IsVersion, "1.0");
        Encoding = Value("encoding", IsEncodingName, "the name of an encoding, such as UTF-8");
        Standalone = Value("standalone", value => value is "yes" or "no", "yes or no");
        SkipSpace();
        if (!text.AsSpan(position).SequenceEqual("?>"))
            Fault ??= (position, "expected \"?>\"; a declaration has version, encoding and standalone, in that order");
    }

    public string? Version { get; }

    public string? Encoding { get; }

    public string? Standalone { get; }

    /// <summary>The first thing that is wrong, and its index in the text.</summary>
    public (int Index, string Message)? Fault { get; private set; }

    public static bool IsEncodingName(string name)
    {
        foreach (var c in name)
        {
            if (!char.IsAsciiLetterOrDigit(c) && c is not ('.' or '_' or '-'))
                return false;
        }

        return name.Length > 0 && char.IsAsciiLetter(name[0]);
    }

    // The fifth edition reads every version 1.x as 1.0.
    private static bool IsVersion(string value)
    {
        var end = "1.".Length;
        while (end < value.Length && char.IsAsciiDigit(value[end]))
            end++;
        return value is ['1', '.', _, ..] && end == value.Length;
    }

    private string? Value(string name, Func<string, bool> isValid, string expected)
    {
        var start = position;
        if (Fault is not null || !SkipSpace() || !Skip(name))
        {
            position = start;
            return null;
        }

        SkipSpace();
        var hasEquals = Skip("=");
        SkipSpace();
        var end = hasEquals && (Skip("\"") || Skip("'")) ? text.IndexOf(text[position - 1], position) : -1;
        if (end < 0 || !isValid(text[position..end]))
        {
            Fault = (position, $"the {name} of the declaration must be {expected}, in quotes after \"=\"");
            return null;
        }

        var value = text[position..end];
        position = end + 1;
        return value;
    }

    private bool Skip(string expected)
    {
        var isThere = text.AsSpan(position).StartsWith(expected, StringComparison.Ordinal);
        position += isThere ? expected.Length : 0;
        return isThere;
    }

    private bool SkipSpace()
    {
        var start = position;
        while (position < text.Length && XmlChars.IsWhitespace(text[position]))
            position++;
        return position > start;
    }
}
