namespace Xylem.Cli.Arguments;

/// <summary>A <c>name=value</c> of -s or -c, with the name in lower case.</summary>
internal sealed record Pair(string Name, string Value)
{
    public static Pair? Parse(string text)
    {
        var equals = text.IndexOf('=');
        if (equals <= 0)
            return null;

        var name = text.ToCharArray(0, equals);
        System.Text.Ascii.ToLowerInPlace(name, out _);
        return new(new string(name), text[(equals + 1)..]);
    }

    /// <summary>Reads a value that is one of two words, and gives true for the first.</summary>
    public bool Either(string first, string second) =>
        Value == first || (Value == second ? false : throw Wrong($"{first} or {second}"));

    /// <summary>Reads <c>(a,b);(c,d)</c>. Only the first comma parts a tuple, so the rest may be any text.</summary>
    public List<(string First, string Second)> Tuples(string expected)
    {
        if (Value.Trim().TrimEnd(';') is not ['(', .. var inner, ')'])
            throw Wrong(expected);

        List<(string, string)> tuples = [];
        foreach (var tuple in inner.Split([");(", "); (", "),("], StringSplitOptions.None))
        {
            // The search starts at 1 since the first part may itself be a comma, in a character map.
            var comma = tuple.Length > 1 ? tuple.IndexOf(',', 1) : -1;
            tuples.Add(comma < 0 ? throw Wrong(expected) : (tuple[..comma], tuple[(comma + 1)..]));
        }

        return tuples;
    }

    public UsageException Wrong(string expected) =>
        new($"{Name} cannot be {Errors.Quote(Value)}; it must be {expected}");
}
