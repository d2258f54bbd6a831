using Xylem.Model;

namespace Xylem.Syntax;

/// <summary>
/// A cursor in the text of a query. What a character means depends on the production, so there is no token stream:
/// the parsers ask for the token they expect. Members that deal in tokens first skip white space and comments.
/// <see cref="Rest"/>, <see cref="Here"/> and the members named <c>Raw</c> do not.
/// </summary>
internal sealed class Scanner
{
    private readonly SourceText source;
    private readonly string text;
    private int wordOffset = -1;
    private string word = "";

    public Scanner(SourceText source)
    {
        this.source = source;
        text = source.Text;
        RequireXmlCharacters();
    }

    public int Offset { get; set; }

    public ReadOnlySpan<char> Rest => text.AsSpan(Offset);

    public SourcePosition Here => new(source, Offset);

    /// <summary>Where the next token starts.</summary>
    public SourcePosition Position
    {
        get
        {
            SkipIgnorable();
            return Here;
        }
    }

    public bool AtEnd => Next == '\0';

    /// <summary>The first character of the next token. At the end it is NUL, which no query contains.</summary>
    public char Next
    {
        get
        {
            SkipIgnorable();
            return PeekRaw();
        }
    }

    /// <summary>The NCName that the next token starts with, or the empty string.</summary>
    public string Word
    {
        get
        {
            SkipIgnorable();
            if (wordOffset != Offset)
                (wordOffset, word) = (Offset, text.Substring(Offset, XmlChars.NCNameLength(Rest)));
            return word;
        }
    }

    public char PeekRaw(int ahead = 0) => Offset + ahead < text.Length ? text[Offset + ahead] : '\0';

    public bool AtRaw(string symbol) => Rest.StartsWith(symbol);

    public bool TakeRaw(string symbol) => AtRaw(symbol) && Advance(symbol.Length);

    public string ReadRaw(int length)
    {
        Offset += length;
        return text.Substring(Offset - length, length);
    }

    /// <summary>Reads up to a terminator and past it. If it is missing, the error points to the opening.</summary>
    public string ReadRawUntil(string terminator, string construct, SourcePosition start)
    {
        var length = Rest.IndexOf(terminator);
        var content = length >= 0 ? ReadRaw(length) : throw SyntaxErrors.Unclosed(construct, terminator, start);
        Offset += terminator.Length;
        return content;
    }

    /// <summary>Skips white space but no comment, and tells whether there was any.</summary>
    public bool SkipRawWhitespace()
    {
        var start = Offset;
        while (XmlChars.IsWhitespace(PeekRaw()))
            Offset++;
        return Offset > start;
    }

    public bool At(string symbol) => Next == symbol[0] && AtRaw(symbol);

    public bool Take(string symbol) => At(symbol) && Advance(symbol.Length);

    public SourcePosition Expect(string symbol)
    {
        var position = Position;
        return Take(symbol) ? position : throw Expected($"\"{symbol}\"");
    }

    /// <summary>Expects the symbol that closes the bracket at <paramref name="start"/>.</summary>
    public void Close(string symbol, SourcePosition start)
    {
        if (Take(symbol))
            return;

        var opening = source.Locate(start.Offset);
        throw Expected($"\"{symbol}\" to close the \"{text[start.Offset]}\" at {opening.Line}:{opening.Column}");
    }

    public bool TakeKeyword(string keyword) => Word == keyword && Advance(keyword.Length);

    public SourcePosition ExpectKeyword(string keyword)
    {
        var position = Position;
        return TakeKeyword(keyword) ? position : throw Expected($"\"{keyword}\"");
    }

    /// <summary>Expects one of two keywords, and tells whether it was the first.</summary>
    public bool ExpectEither(string first, string second) =>
        TakeKeyword(first) || (TakeKeyword(second) ? false : throw Expected($"\"{first}\" or \"{second}\""));

    /// <summary>Moves past <see cref="Word"/>, and gives its position.</summary>
    public SourcePosition SkipWord()
    {
        var position = Position;
        Advance(Word.Length);
        return position;
    }

    /// <summary>Tells whether a symbol follows <see cref="Word"/>.</summary>
    public bool WordIsBefore(string symbol)
    {
        var start = SkipWord();
        var found = At(symbol);
        Offset = start.Offset;
        return found;
    }

    /// <summary>The word that follows <see cref="Word"/>, or the empty string.</summary>
    public string PeekSecondWord()
    {
        var start = SkipWord();
        var second = Word;
        Offset = start.Offset;
        return second;
    }

    /// <summary>A syntax error at the next token.</summary>
    public XylemException Error(string message) => ErrorCode.XPST0003.Error(message, Position);

    public XylemException Expected(string what) => SyntaxErrors.Expected(what, Position);

    public XylemException ExpectedRaw(string what) => SyntaxErrors.Expected(what, Here);

    private bool Advance(int length)
    {
        Offset += length;
        return true;
    }

    private void SkipIgnorable()
    {
        SkipRawWhitespace();
        while (PeekRaw() == '(' && PeekRaw(1) == ':')
        {
            SkipComment();
            SkipRawWhitespace();
        }
    }

    private void SkipComment()
    {
        var start = Here;
        var depth = 0;
        do
        {
            if (TakeRaw("(:"))
                depth++;
            else if (TakeRaw(":)"))
                depth--;
            else if (Offset++ == text.Length)
                throw SyntaxErrors.Unclosed("comment", ":)", start);
        }
        while (depth > 0);
    }

    private void RequireXmlCharacters()
    {
        for (var i = 0; i < text.Length; i++)
        {
            if (XmlChars.IsChar(text[i]))
                continue;
            if (!char.IsSurrogatePair(text, i))
            {
                var message = $"the character U+{(int)text[i]:X4} is not allowed in a query";
                throw ErrorCode.XPST0003.Error(message, new SourcePosition(source, i));
            }

            i++;
        }
    }
}
