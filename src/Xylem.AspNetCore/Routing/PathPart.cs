namespace Xylem.AspNetCore;

/// <summary>A piece of a segment of a template: literal text, or a variable's name with any pattern.</summary>
internal sealed record PathPart(string Text, bool IsVariable = false, string? Pattern = null)
{
    /// <summary>Cuts a template into segments, and those into parts.</summary>
    public static List<PathPart[]> Parse(string template)
    {
        List<List<PathPart>> segments = [[]];
        for (int start = 0, end; start < template.Length; start = end)
        {
            end = EndOfPart(template, start);
            if (template[start] == '/')
                segments.Add([]);
            else if (template[start] == '{')
                segments[^1].Add(Variable(template[(start + 1)..(end - 1)]));
            else
                segments[^1].Add(new PathPart(Uri.UnescapeDataString(template[start..end])));
        }

        return [.. segments.Where(parts => parts.Count > 0).Select(parts => parts.ToArray())];
    }

    private static int EndOfPart(string template, int start) => template[start] switch
    {
        '/' => start + 1,
        '{' => EndOfVariable(template, start),
        '}' => throw new FormatException("it has a } without a {"),
        _ => template.IndexOfAny(['/', '{', '}'], start) is >= 0 and var end ? end : template.Length,
    };

    // A pattern can have braces of its own.
    private static int EndOfVariable(string template, int start)
    {
        for (int i = start, depth = 0; i < template.Length; i += template[i] == '\\' ? 2 : 1)
        {
            depth += template[i] switch { '{' => 1, '}' => -1, _ => 0 };
            if (depth == 0)
                return i + 1;
        }

        throw new FormatException("it has a { without a }");
    }

    private static PathPart Variable(string text) => text.Split('=', 2, StringSplitOptions.TrimEntries) switch
    {
        [['$', _, ..] name] => new(name[1..], IsVariable: true),
        [['$', _, ..] name, [_, ..] pattern] => new(name[1..], IsVariable: true, pattern),
        _ => throw new FormatException($"{{{text}}} is not written as {{$name}} or {{$name=pattern}}"),
    };
}
