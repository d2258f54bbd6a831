using System.Text;
using Xylem.Model;
using Xylem.Syntax;

namespace Xylem.FullText;

/// <summary>
/// The item that is being searched. Its text is read, and then tokenized, only when a matcher needs that much, and
/// into buffers that serve item after item.
/// </summary>
/// <param name="cancellation">Ends a long search.</param>
/// <param name="takesShortcuts">False makes every answer come from the tokens.</param>
internal sealed class SearchText(CancellationToken cancellation, bool takesShortcuts = true)
{
    private readonly TextCollector collector = new();
    private readonly List<Token> tokens = [];
    private byte[] lowered = [];
    private Item item;
    private HashSet<Node>? ignored;
    private TextIndex? index;
    private bool isCollected;
    private bool isTokenized;
    private bool? isAscii;

    /// <summary>Changes with the item, so that a matcher knows when what it remembers is out of date.</summary>
    public long Version { get; private set; }

    public int Count => Tokens.Count;

    private ReadOnlySpan<byte> Text
    {
        get
        {
            if (!isCollected)
                Collect();
            return collector.Text;
        }
    }

    private List<Token> Tokens => isTokenized ? tokens : Tokenize();

    public ReadOnlySpan<byte> this[int position] => Text[Tokens[position].Start..tokens[position].End];

    public void Reset(Item searched, HashSet<Node>? leftOut = null)
    {
        ThrowIfCancelled();
        (item, ignored, isCollected, isTokenized, isAscii) = (searched, leftOut, false, false, null);
        index = takesShortcuts && leftOut is null && item.IsNode ? TextIndex.For(item.AsNode) : null;
        Version++;
    }

    public void ThrowIfCancelled() => cancellation.ThrowIfCancellationRequested();

    /// <summary>Whether a token matches a term, if the index or a search of the bytes can tell.</summary>
    public bool? Has(Term term)
    {
        if (index is { IsReady: true } && term.PostingsIn(index) is { } postings)
            return TextIndex.AnyWithin(postings, item.AsNode);
        if (!takesShortcuts || term.LowerAscii is not { } word || !(isAscii ??= Lower()))
            return null;
        return HasWord(word, term);
    }

    /// <summary>The number of the word, sentence or paragraph that a token is in.</summary>
    public int UnitOf(int position, FtUnit unit) =>
        unit == FtUnit.Words ? position : unit == FtUnit.Sentences ? Tokens[position].Sentence
        : Tokens[position].Paragraph;

    /// <summary>The position of the first token that is in a given word, sentence or paragraph, or after it.</summary>
    public int StartOf(long number, FtUnit unit)
    {
        var (low, high) = (0, Count);
        while (low < high)
        {
            var middle = (low + high) >>> 1;
            (low, high) = UnitOf(middle, unit) < number ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private bool HasWord(ReadOnlySpan<byte> word, Term term)
    {
        var text = lowered.AsSpan(0, Text.Length);
        for (var end = 0; text[end..].IndexOf(word) is >= 0 and var offset;)
        {
            var start = end + offset;
            end = start;
            Tokenizer.Next(text, ref end);
            if ((start == 0 || !char.IsAsciiLetterOrDigit((char)text[start - 1])) && term.Matches(Text[start..end]))
                return true;
        }

        return false;
    }

    private bool Lower()
    {
        if (lowered.Length < Text.Length)
            lowered = new byte[Math.Max(Text.Length, Math.Min(2L * lowered.Length, 1 << 30))];
        return Ascii.ToLower(Text, lowered, out _) == System.Buffers.OperationStatus.Done;
    }

    private void Collect()
    {
        collector.Collect(item, ignored);
        isCollected = true;
        index?.Charge(collector.Text.Length);
    }

    private List<Token> Tokenize()
    {
        var text = Text;
        tokens.Clear();
        var (sentence, paragraph) = (0, 0);
        for (int end = 0, gap = 0; Tokenizer.Next(text, ref end) is >= 0 and var start; gap = end)
        {
            if (start - gap > 1 || text[gap] != ' ')
            {
                var between = text[gap..start];
                var isNewParagraph = between.Contains(TextCollector.ParagraphMark);
                paragraph += isNewParagraph ? 1 : 0;
                sentence += isNewParagraph || EndsSentence(between) ? 1 : 0;
            }

            tokens.Add(new Token(start, end, sentence, paragraph));
            ThrowIfCancelled();
        }

        index?.Charge((int)Math.Min((long)TextIndex.CostOfTokenizing * text.Length, int.MaxValue));
        isTokenized = true;
        return tokens;
    }

    private static bool EndsSentence(ReadOnlySpan<byte> between) =>
        between.IndexOfAny(".!?"u8) is >= 0 and var stop && between[stop..].ContainsAny(" \t\r\n"u8);

    private readonly record struct Token(int Start, int End, int Sentence, int Paragraph);
}
