using System.Globalization;
using System.Text;

namespace Xylem.Model;

/// <summary>The parsed replacement string of fn:replace.</summary>
internal sealed class Replacement
{
    private readonly List<Part> parts = [];

    public Replacement(string source, Pattern pattern)
    {
        Source = source;
        if ((pattern.Flags & PatternFlags.Literal) != 0)
            parts.Add(new(source, null));
        else
            Parse(pattern.ParentGroups.Count - 1);
    }

    public string Source { get; }

    /// <summary>The same in the syntax of .NET.</summary>
    public string Substitution => field ??= string.Concat(parts.ConvertAll(part => part.Group is { } group
        ? string.Create(CultureInfo.InvariantCulture, $"{part.Text.Replace("$", "$$")}${{{group}}}")
        : part.Text.Replace("$", "$$")));

    /// <summary>The text that replaces every match, or null if it depends on the match.</summary>
    public string? FixedText => parts is [var only] ? only.Text : null;

    /// <summary>Replaces matches that have been found.</summary>
    public string Apply(string input, List<CapturedRange[]> matches)
    {
        var result = new TextBuffer(stackalloc char[TextBuffer.StackLength]);
        var position = 0;
        foreach (var match in matches)
        {
            result.Append(input.AsSpan(position..match[0].Start));
            foreach (var (text, group) in parts)
            {
                result.Append(text);
                if (group is { } number && match[number] is { IsMatched: true } captured)
                    result.Append(input.AsSpan(captured.Start..captured.End));
            }

            position = match[0].End;
        }

        result.Append(input.AsSpan(position));
        return result.Finish();
    }

    private void Parse(int groupCount)
    {
        var text = new StringBuilder();
        for (var index = 0; index < Source.Length;)
        {
            var c = Source[index++];
            if (c == '\\')
            {
                text.Append(At(index) is '\\' or '$' ? Source[index++] : throw Error(index, @"'\' or '$'"));
            }
            else if (c != '$')
            {
                text.Append(c);
            }
            else if (ParseGroupNumber(ref index, groupCount) is var group && group <= groupCount)
            {
                parts.Add(new(text.ToString(), group));
                text.Clear();
            }
        }

        parts.Add(new(text.ToString(), null));
    }

    // Takes digits for as long as they make a number that is a group's, or is below ten.
    private int ParseGroupNumber(ref int index, int groupCount)
    {
        if (!char.IsAsciiDigit(At(index)))
            throw Error(index, "a digit");

        var group = 0;
        while (At(index) - '0' is >= 0 and <= 9 and var digit && (group * 10L) + digit <= Math.Max(groupCount, 9))
        {
            group = (group * 10) + digit;
            index++;
        }

        return group;
    }

    private char At(int index) => index < Source.Length ? Source[index] : '\0';

    private XylemException Error(int index, string expected) => ErrorCode.FORX0004.Error(
        $"{expected} must follow the '{Source[index - 1]}' at character {CodePoints.Count(Source[..index])} "
        + $"of the replacement {Errors.Quote(Source)}");

    /// <summary>Text, and then perhaps what a group captured.</summary>
    private sealed record Part(string Text, int? Group);
}
