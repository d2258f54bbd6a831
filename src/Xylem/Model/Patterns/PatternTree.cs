namespace Xylem.Model;

/// <summary>A parsed regular expression. The flags have been applied to its nodes.</summary>
/// <param name="Root">The expression.</param>
/// <param name="ParentGroups">For each group by number, the group that encloses it. The whole match is group 0.</param>
internal sealed record PatternTree(PatternNode Root, IReadOnlyList<int> ParentGroups)
{
    public bool HasBackReferences { get; init; }

    /// <summary>True if some capturing group has a quantifier that allows no turn at all.</summary>
    public bool HasOptionalGroups { get; init; }

    /// <summary>True if some loop can take a turn that reads nothing.</summary>
    public bool RepeatsEmpty { get; init; }
}

/// <summary>A part of a regular expression.</summary>
/// <param name="matchesEmpty">True if it matches the empty string as a whole input.</param>
/// <param name="emptySteps">How many steps it can be made to take without reading a character.</param>
internal abstract class PatternNode(bool matchesEmpty, long emptySteps = 1)
{
    public bool MatchesEmpty { get; } = matchesEmpty;

    public long EmptySteps { get; } = matchesEmpty ? emptySteps : 0;

    protected static long TotalEmptySteps(List<PatternNode> nodes)
    {
        long total = 1;
        foreach (var node in nodes)
            total += node.EmptySteps;
        return total;
    }
}

internal sealed class LiteralCharacter(int codePoint) : PatternNode(false)
{
    public int CodePoint { get; } = codePoint;
}

/// <summary>
/// The characters that are in the ranges or the categories, or if it is negated all others. Categories stay as
/// names, since listing their members is slow, and .NET matches them faster by name.
/// </summary>
internal sealed class CharacterClass(CodePointSet ranges, CategorySet categories = default, bool isNegated = false)
    : PatternNode(false)
{
    public CodePointSet Ranges { get; } = ranges;

    public CategorySet Categories { get; } = categories;

    public bool IsNegated { get; } = isNegated;

    public bool Contains(int codePoint) => (Ranges.Contains(codePoint) || Categories.Contains(codePoint)) != IsNegated;

    public CodePointSet ToCodePoints()
    {
        var members = Ranges.Union(Categories.ToCodePoints());
        return IsNegated ? members.Complement() : members;
    }
}

internal sealed class Anchor(bool isStart, bool isMultiline) : PatternNode(true)
{
    public bool IsStart { get; } = isStart;

    public bool IsMultiline { get; } = isMultiline;
}

internal sealed class BackReference(int group) : PatternNode(true)
{
    public int Group { get; } = group;
}

internal sealed class CapturingGroup(int number, PatternNode body) : PatternNode(body.MatchesEmpty, body.EmptySteps)
{
    public int Number { get; } = number;

    public PatternNode Body { get; } = body;
}

/// <summary>Pieces that match one after another.</summary>
internal sealed class Branch(List<PatternNode> pieces)
    : PatternNode(pieces.TrueForAll(piece => piece.MatchesEmpty), TotalEmptySteps(pieces))
{
    public IReadOnlyList<PatternNode> Pieces { get; } = pieces;
}

internal sealed class Alternation(List<PatternNode> branches)
    : PatternNode(branches.Exists(branch => branch.MatchesEmpty), TotalEmptySteps(branches))
{
    public IReadOnlyList<PatternNode> Branches { get; } = branches;
}

/// <summary>An atom with a quantifier. A null maximum is no bound.</summary>
internal sealed class Repetition(PatternNode atom, int min, int? max, bool isReluctant)
    : PatternNode(min == 0 || atom.MatchesEmpty, Math.Max(min, 1) * Math.Clamp(atom.EmptySteps, 1, int.MaxValue))
{
    public PatternNode Atom { get; } = atom;

    public int Min { get; } = min;

    public int? Max { get; } = max;

    public bool IsReluctant { get; } = isReluctant;
}
