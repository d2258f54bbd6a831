using System.Runtime.CompilerServices;
using Xylem.Model;

namespace Xylem.Runtime;

/// <summary>
/// Gives the nodes of a run of child steps from one origin. An index may supply the seeds, which are the nodes some
/// steps down, and the steps that remain are walked from each.
/// </summary>
internal struct ChildPathCursor
{
    private readonly Tree tree;
    private readonly int origin;
    private readonly int length;
    private readonly int[] codes;
    private readonly PathIndex? paths;
    private readonly AttributeIndex? values;

    private readonly ArraySegment<int> seeds;
    private readonly int seedLevel;
    private readonly bool areSeedsCandidates;
    private int nextSeed;

    // The node reached at each level, of which the origin's is 0, and the level whose children are being searched.
    private Levels reached;
    private int level;

    public ChildPathCursor(Node start, int[] steps, AttributeCondition? condition)
    {
        (tree, origin, length, codes) = (start.Tree, start.Index, steps.Length, steps);
        var end = tree.EndOf(origin);
        values = condition?.IndexIn(tree, codes[length - 1]);
        var named = 0;
        while (named < length && codes[named] > NodeCode.KindMask)
            named++;
        paths = named > 0 && end - origin > TreeIndexes.FewestNodes ? tree.Indexes?.Paths : null;

        if (paths is { IsReady: true })
            (seeds, seedLevel) = (paths.Follow(origin, codes.AsSpan(0, named)), named);
        if (values is { IsReady: true } && values.Candidates(condition!.Hash, origin + 1, end) is var candidates
            && (seedLevel < length || candidates.Count < seeds.Count))
        {
            (seeds, seedLevel, areSeedsCandidates) = (candidates, length, true);
        }

        reached[0] = reached[1] = origin;
        level = seedLevel == 0 ? 0 : -1;
    }

    /// <summary>Gives the nodes that remain if an index has exactly those, and else none.</summary>
    public ReadOnlySpan<int> TakeIndexed()
    {
        if (seedLevel < length || areSeedsCandidates)
            return [];

        var rest = seeds.AsSpan(nextSeed);
        nextSeed = seeds.Count;
        values?.Charge(rest.Length);
        return rest;
    }

    /// <summary>The index of the next node, or -1.</summary>
    public int Next()
    {
        while (level >= seedLevel ? Advance() : Seed())
        {
            if (level == length)
            {
                values?.Charge(1);
                return reached[level--];
            }
        }

        return -1;
    }

    private bool Seed()
    {
        while (nextSeed < seeds.Count)
        {
            var seed = seeds[nextSeed++];
            if (!areSeedsCandidates || IsOnPath(seed))
                return Enter(seedLevel, seed);
        }

        return false;
    }

    private bool Advance()
    {
        var (parent, end) = (reached[level], tree.EndOf(reached[level]));
        var child = ChildSearch.Next(tree, parent, reached[level + 1] + 1, end, codes[level]);
        paths?.Charge(1);
        if (child < end)
            return Enter(level + 1, child);
        level--;
        return true;
    }

    private bool Enter(int depth, int node)
    {
        reached[level = depth] = node;
        if (depth < length)
            reached[depth + 1] = node;
        return true;
    }

    private readonly bool IsOnPath(int node)
    {
        for (var step = length - 1; step >= 0; step--, node = tree.ParentOf(node))
        {
            if (node <= origin || !NodeCode.Passes(tree.Nodes.Code(node), codes[step]))
                return false;
        }

        return node == origin;
    }

    [InlineArray(StepCodes.LongestRun + 1)]
    private struct Levels
    {
        private int first;
    }
}
