using System.Text;

namespace Xylem.Updates;

/// <summary>Writes a unified diff. It is told where the edits are, so its time is linear.</summary>
internal sealed class UnifiedDiff(byte[] before, byte[] after, Stream output)
{
    private const int ContextLines = 3;
    private const byte Feed = (byte)'\n';

    // How far the old lines have been counted, and by how many lines the new text is ahead there.
    private int counted;
    private int line;
    private int growth;

    public void Write(string oldName, string newName, List<Edit> edits)
    {
        var changes = Changes(edits);
        if (changes.Count > 0)
            Print($"--- {Label(oldName)}\n+++ {Label(newName)}\n");
        for (int first = 0, end; first < changes.Count; first = end)
        {
            end = first + 1;
            while (end < changes.Count && Forward(changes[end - 1].End, 2 * ContextLines) >= changes[end].Start)
                end++;
            WriteHunk(changes[first..end]);
        }
    }

    // A tab ends a name that has spaces, and a name that could break the line is quoted, as patch expects.
    private static string Label(string name) => name.AsSpan().ContainsAny("\"\t\r\n")
        ? $"\"{string.Concat(name.Select(Escape))}\""
        : name.Contains(' ') ? $"{name}\t" : name;

    private static string Escape(char c) =>
        c switch { '\t' => @"\t", '\r' => @"\r", '\n' => @"\n", '"' or '\\' => $@"\{c}", _ => $"{c}" };

    private static int CountLines(ReadOnlySpan<byte> text) => text.Count(Feed) + (text is [.., not Feed] ? 1 : 0);

    private static int FirstLineLength(ReadOnlySpan<byte> text) =>
        text.IndexOf(Feed) is >= 0 and var feed ? feed + 1 : text.Length;

    private static ReadOnlySpan<byte> LastLine(ReadOnlySpan<byte> text) => text[(text[..^1].LastIndexOf(Feed) + 1)..];

    private static string Range(int linesBefore, int count) => count == 1
        ? FormattableString.Invariant($"{linesBefore + 1}")
        : FormattableString.Invariant($"{linesBefore + Math.Min(count, 1)},{count}");

    // Widens the edits to whole lines, and joins those that then touch.
    private List<Change> Changes(List<Edit> edits)
    {
        List<Change> changes = [];
        for (int i = 0, shift = 0; i < edits.Count;)
        {
            var start = before.AsSpan(0, edits[i].Start).LastIndexOf(Feed) + 1;
            var (end, newStart) = (edits[i].Start, start + shift);
            for (; i < edits.Count && edits[i].Start <= end; shift += edits[i++].Growth)
                end = edits[i].End < end ? end : Forward(edits[i].End, 1);
            if (Trim(new(start, end, newStart, end + shift)) is { } change)
                changes.Add(change);
        }

        return changes;
    }

    private Change? Trim(Change change)
    {
        var (start, end, newStart, newEnd) = change;
        while (start < end && FirstLineLength(before.AsSpan(start..end)) is var length
            && length == FirstLineLength(after.AsSpan(newStart..newEnd))
            && before.AsSpan(start, length).SequenceEqual(after.AsSpan(newStart, length)))
        {
            (start, newStart) = (start + length, newStart + length);
        }

        while (start < end && newStart < newEnd && LastLine(before.AsSpan(start..end)) is var last
            && last.SequenceEqual(LastLine(after.AsSpan(newStart..newEnd))))
        {
            (end, newEnd) = (end - last.Length, newEnd - last.Length);
        }

        return start < end || newStart < newEnd ? new(start, end, newStart, newEnd) : null;
    }

    private int Forward(int at, int lines)
    {
        for (; lines > 0; lines--)
            at += FirstLineLength(before.AsSpan(at));
        return at;
    }

    private void WriteHunk(List<Change> changes)
    {
        var (start, end) = (changes[0].Start, Forward(changes[^1].End, ContextLines));
        for (var i = 0; i < ContextLines && start > 0; i++)
            start -= LastLine(before.AsSpan(0, start)).Length;

        (line, counted) = (line + before.AsSpan(counted..start).Count(Feed), start);
        var count = CountLines(before.AsSpan(start..end));
        var added = changes.Sum(change => CountLines(after.AsSpan(change.NewStart..change.NewEnd))
            - CountLines(before.AsSpan(change.Start..change.End)));
        Print($"@@ -{Range(line, count)} +{Range(line + growth, count + added)} @@\n");
        growth += added;
        foreach (var change in changes)
        {
            WriteLines(' ', before.AsSpan(start..change.Start));
            WriteLines('-', before.AsSpan(change.Start..change.End));
            WriteLines('+', after.AsSpan(change.NewStart..change.NewEnd));
            start = change.End;
        }

        WriteLines(' ', before.AsSpan(start..end));
    }

    private void WriteLines(char sign, ReadOnlySpan<byte> text)
    {
        for (int length; !text.IsEmpty; text = text[length..])
        {
            length = FirstLineLength(text);
            output.WriteByte((byte)sign);
            output.Write(text[..length]);
            if (text[length - 1] != Feed)
                Print("\n\\ No newline at end of file\n");
        }
    }

    private void Print(string text) => output.Write(Encoding.UTF8.GetBytes(text));

    /// <summary>Whole lines of the old text, and those of the new that take their place.</summary>
    private readonly record struct Change(int Start, int End, int NewStart, int NewEnd);
}
