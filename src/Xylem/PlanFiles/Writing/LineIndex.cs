namespace Xylem.PlanFiles;

/// <summary>Finds what <see cref="SourceText.Locate"/> does for many offsets, without a scan for each.</summary>
internal sealed class LineIndex
{
    private readonly List<int> lineEnds = [];
    private readonly List<int> lowSurrogates = [];
    private readonly int length;

    public LineIndex(string text)
    {
        length = text.Length;
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] == '\n')
                lineEnds.Add(i);
            else if (char.IsLowSurrogate(text[i]))
                lowSurrogates.Add(i);
        }
    }

    public (int Line, int Column) this[int offset]
    {
        get
        {
            offset = Math.Min(offset, length);
            var linesBefore = CountBefore(lineEnds, offset);
            var start = linesBefore == 0 ? 0 : lineEnds[linesBefore - 1] + 1;
            var pairs = CountBefore(lowSurrogates, offset) - CountBefore(lowSurrogates, start);
            return (linesBefore + 1, offset - start - pairs + 1);
        }
    }

    private static int CountBefore(List<int> offsets, int offset)
    {
        var index = offsets.BinarySearch(offset);
        return index < 0 ? ~index : index;
    }
}
