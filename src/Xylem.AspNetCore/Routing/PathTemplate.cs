using System.Text;
using System.Text.RegularExpressions;

namespace Xylem.AspNetCore;

/// <summary>A path with variables, such as <c>/books/{$id}</c> or <c>/files/{$name=.+}</c>.</summary>
internal sealed class PathTemplate
{
    // Stands for a slash inside a segment while a path is matched as one text. The server refuses it in a path.
    private const char InnerSlash = '\0';

    private readonly string text;
    private readonly List<PathPart[]> segments;

    // Null if each segment is all literal or one plain variable, as most are.
    private readonly Regex? pattern;

    private PathTemplate(string text, List<PathPart[]> segments)
    {
        (this.text, this.segments) = (text, segments);
        Variables = [.. segments.SelectMany(parts => parts).Where(part => part.IsVariable).Select(part => part.Text)];
        if (segments.Exists(parts => parts is not [{ Pattern: null }]))
            pattern = ToRegex(segments);
    }

    /// <summary>The names of the variables as they are written, in the order of the values of a match.</summary>
    public IReadOnlyList<string> Variables { get; }

    /// <exception cref="FormatException">The template is not well formed.</exception>
    public static PathTemplate Parse(string template) => new(template, PathPart.Parse(template));

    /// <summary>A path in which no character has a special meaning but the slash.</summary>
    public static PathTemplate Literal(string path) => new(
        path, [.. path.Split('/', StringSplitOptions.RemoveEmptyEntries).Select(name => (PathPart[])[new(name)])]);

    /// <summary>Negative if the first is more specific: it has more segments, or a literal one further left.</summary>
    public static int Compare(PathTemplate first, PathTemplate second)
    {
        var order = second.segments.Count - first.segments.Count;
        for (var i = 0; order == 0 && i < first.segments.Count; i++)
            order = Generality(first.segments[i]) - Generality(second.segments[i]);
        return order;
    }

    /// <summary>The values of the variables, or null if the path does not match.</summary>
    public string[]? Match(string[] path)
    {
        if (pattern is not null)
            return MatchPattern(pattern, path);
        if (path.Length != segments.Count)
            return null;

        for (var i = 0; i < path.Length; i++)
        {
            if (segments[i][0] is { IsVariable: false } literal && literal.Text != path[i])
                return null;
        }

        var values = new string[Variables.Count];
        for (int i = 0, next = 0; next < values.Length; i++)
        {
            if (segments[i][0].IsVariable)
                values[next++] = path[i];
        }

        return values;
    }

    public override string ToString() => text;

    private static int Generality(PathPart[] segment) => segment switch
    {
        [{ IsVariable: false }] => 0,
        [_, _, ..] => 1,
        [{ Pattern: not (null or ".+" or ".*") }] => 2,
        [{ Pattern: null }] => 3,
        _ => 4,
    };

    // Without backtracking, no path can make a match take long.
    private static Regex ToRegex(List<PathPart[]> segments)
    {
        var (regex, count) = (new StringBuilder(), 0);
        foreach (var segment in segments)
        {
            regex.Append(regex.Length == 0 ? "" : "/").AppendJoin("", segment.Select(
                part => part.IsVariable ? $"(?<v{count++}>{part.Pattern ?? "[^/]+"})" : Regex.Escape(part.Text)));
        }

        try
        {
            return new Regex(
                $@"\A{regex}\z", RegexOptions.NonBacktracking | RegexOptions.ExplicitCapture | RegexOptions.Singleline);
        }
        catch (Exception error) when (error is RegexParseException or NotSupportedException)
        {
            var cause = error is RegexParseException { Error: var fault } ? $"{fault}" : error.Message;
            throw new FormatException($"its regular expression cannot be used: {cause}", error);
        }
    }

    private string[]? MatchPattern(Regex regex, string[] path) =>
        regex.Match(string.Join('/', path.Select(name => name.Replace('/', InnerSlash)))) is { Success: true } match
            ? [.. Variables.Select((_, i) => match.Groups[$"v{i}"].Value.Replace(InnerSlash, '/'))]
            : null;
}
