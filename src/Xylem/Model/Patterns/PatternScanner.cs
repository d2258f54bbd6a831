namespace Xylem.Model;

/// <summary>Reads the characters of a pattern, less the white space that the flag <c>x</c> removes.</summary>
internal sealed class PatternScanner(string text, PatternFlags flags)
{
    public const int End = -1;

    private const int DeepestNesting = 1000;

    private int index;
    private int depth;

    /// <summary>True between square brackets, where white space always counts.</summary>
    public bool IsInClass { get; set; }

    public bool Has(PatternFlags flag) => (flags & flag) != 0;

    public int Peek(int ahead = 0)
    {
        var position = index;
        for (; ahead > 0; ahead--)
            Read(ref position);
        return Read(ref position);
    }

    public int Next() => Read(ref index);

    public bool Skip(char expected)
    {
        var isThere = Peek() == expected;
        if (isThere)
            Next();
        return isThere;
    }

    public void Expect(char expected)
    {
        if (Next() != expected)
            throw Error($"'{expected}' is missing");
    }

    /// <summary>Counts one more bracket that is open.</summary>
    public void Enter()
    {
        if (++depth > DeepestNesting)
            throw Error($"brackets are nested more than {DeepestNesting} deep", ErrorCode.XPDY0130);
    }

    public void Leave() => depth--;

    /// <summary>An error at the character that was read last.</summary>
    public XylemException Error(string problem, ErrorCode code = ErrorCode.FORX0002) => code.Error(
        $"{problem} at character {CodePoints.Count(text[..index])} of the regular expression {Errors.Quote(text)}");

    private int Read(ref int position)
    {
        if (Has(PatternFlags.IgnoreWhitespace) && !IsInClass)
        {
            while (position < text.Length && XmlChars.IsWhitespace(text[position]))
                position++;
        }

        return position < text.Length ? CodePoints.Read(text, ref position) : End;
    }
}
