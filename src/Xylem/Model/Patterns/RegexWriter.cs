using System.Globalization;
using System.Text;

namespace Xylem.Model;

/// <summary>Writes a pattern in the syntax of .NET, which matches UTF-16 units and not characters.</summary>
internal sealed class RegexWriter
{
    private const string Nothing = "(?!)";

    // In multi-line mode no line starts or ends after a final newline.
    private const string NotAfterLastLine = @"(?!(?<=\n)\z)";

    private readonly StringBuilder output = new();
    private readonly bool handlesSurrogates;
    private readonly bool captures;

    private RegexWriter(bool handlesSurrogates, bool captures)
    {
        this.handlesSurrogates = handlesSurrogates;
        this.captures = captures;
    }

    /// <param name="tree">The pattern.</param>
    /// <param name="handlesSurrogates">
    /// False for input that has none. Every class is then one set of units, which .NET can search for with vectors.
    /// </param>
    /// <param name="captures">False if all that matters is whether there is a match.</param>
    public static string Write(PatternTree tree, bool handlesSurrogates, bool captures)
    {
        var writer = new RegexWriter(handlesSurrogates, captures || tree.HasBackReferences);
        writer.Write(tree.Root);
        return writer.output.ToString();
    }

    private void Write(PatternNode node)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(node, Write);
            return;
        }

        switch (node)
        {
            case LiteralCharacter literal:
                WriteCharacter(literal.CodePoint);
                break;
            case CharacterClass members when handlesSurrogates:
                WriteWithSurrogates(members.ToCodePoints());
                break;
            case CharacterClass members:
                WriteUnits(members.Ranges.Within(0, char.MaxValue), members.Categories, members.IsNegated);
                break;
            case Anchor { IsMultiline: true } anchor:
                output.Append(anchor.IsStart ? "(?m:^)" : "(?m:$)").Append(NotAfterLastLine);
                break;
            case Anchor anchor:
                output.Append(anchor.IsStart ? @"\A" : @"\z");
                break;
            case BackReference reference:
                WriteBackReference(reference);
                break;
            case CapturingGroup group:
                WriteGroup(captures ? "(" : "(?:", [group.Body]);
                break;
            case Alternation alternation:
                WriteGroup("(?:", alternation.Branches);
                break;
            case Branch branch:
                foreach (var piece in branch.Pieces)
                    Write(piece);
                break;
            case Repetition repetition:
                WriteRepetition(repetition);
                break;
        }
    }

    private void WriteGroup(string opening, IReadOnlyList<PatternNode> branches)
    {
        for (var i = 0; i < branches.Count; i++)
        {
            output.Append(i == 0 ? opening : "|");
            Write(branches[i]);
        }

        output.Append(')');
    }

    private void WriteRepetition(Repetition repetition)
    {
        // .NET merges (?:a{2,3})+ into a{2,}, which prefers another match. It does not look through a group that
        // captures, and one with a name leaves the numbers of the others alone.
        var mayBeMerged = repetition.Max != 1
            && repetition.Atom is Branch or Alternation
                or (Repetition and not Repetition { Max: null, Atom: LiteralCharacter or CharacterClass });
        WriteGroup(captures && mayBeMerged ? "(?<turn>" : "(?:", [repetition.Atom]);
        output.Append(CultureInfo.InvariantCulture, $"{{{repetition.Min},{repetition.Max}}}");
        if (repetition.IsReluctant)
            output.Append('?');
    }

    // A group that has not matched stands for the empty string, where .NET would fail.
    private void WriteBackReference(BackReference reference) =>
        output.Append(CultureInfo.InvariantCulture, $@"(?({reference.Group})\k<{reference.Group}>|)");

    private void WriteCharacter(int codePoint)
    {
        if (codePoint <= char.MaxValue)
        {
            WriteUnit(codePoint);
            return;
        }

        WriteUnit(HighSurrogate(codePoint));
        WriteUnit(LowSurrogate(codePoint));
    }

    private void WriteWithSurrogates(CodePointSet members)
    {
        output.Append("(?:");
        WriteUnits(members.Within(0, 0xD7FF).Union(members.Within(0xE000, char.MaxValue)));
        foreach (var (highs, lows) in SurrogatePairs(members))
        {
            output.Append('|');
            WriteUnits(new([highs]));
            WriteUnits(new(lows));
        }

        output.Append(')');
    }

    // The members above the basic plane: for each range of high surrogates, the low ones that may follow.
    private static List<(CodePointRange Highs, List<CodePointRange> Lows)> SurrogatePairs(CodePointSet members)
    {
        const int Lows = 0x400;
        var pairs = new List<(CodePointRange Highs, List<CodePointRange> Lows)>();
        foreach (var range in members.Within(char.MaxValue + 1, CodePoints.Last).Ranges)
        {
            for (var first = range.First; first <= range.Last;)
            {
                var wholeRows = first % Lows == 0 ? (range.Last + 1 - first) / Lows : 0;
                var last = wholeRows > 0 ? first + (wholeRows * Lows) - 1 : Math.Min(range.Last, first | (Lows - 1));
                var highs = new CodePointRange(HighSurrogate(first), HighSurrogate(last));
                if (pairs.Count == 0 || pairs[^1].Highs != highs)
                    pairs.Add((highs, []));
                pairs[^1].Lows.Add(new(LowSurrogate(first), LowSurrogate(last)));
                first = last + 1;
            }
        }

        return pairs;
    }

    private static int HighSurrogate(int codePoint) => 0xD800 + ((codePoint - 0x10000) >> 10);

    private static int LowSurrogate(int codePoint) => 0xDC00 + (codePoint & 0x3FF);

    private void WriteUnits(CodePointSet units, CategorySet categories = default, bool isNegated = false)
    {
        if (units.IsEmpty && categories.IsEmpty)
        {
            output.Append(isNegated ? @"[\u0000-\uFFFF]" : Nothing);
            return;
        }

        output.Append(isNegated ? "[^" : "[");
        foreach (var (first, last) in units.Ranges)
        {
            WriteUnit(first);
            if (last > first)
            {
                output.Append('-');
                WriteUnit(last);
            }
        }

        foreach (var name in categories.Names())
            output.Append(name == "Nd" ? @"\d" : $@"\p{{{name}}}");
        output.Append(']');
    }

    private void WriteUnit(int unit)
    {
        if (char.IsAsciiLetterOrDigit((char)unit) || unit >= 0x80)
            output.Append((char)unit);
        else
            output.Append(CultureInfo.InvariantCulture, $@"\x{unit:X2}");
    }
}
