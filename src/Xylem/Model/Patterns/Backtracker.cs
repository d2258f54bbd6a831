namespace Xylem.Model;

/// <summary>
/// Matches a pattern tree against one input. What remains to be matched and what has been captured are immutable
/// lists, so a choice is remembered by keeping their heads, and nothing recurses.
/// </summary>
internal sealed class Backtracker(PatternTree tree, string input, bool ignoresCase, CancellationToken cancellation)
{
    private const int MostChoices = 1 << 24;

    private readonly Stack<(Goal? Goals, int Position, Capture? Captures)> choices = new();
    private readonly HashSet<(Repetition Loop, Goal? Next, int Position)> turnsTried = [];
    private Goal? goals;
    private int position;
    private Capture? captures;

    /// <summary>The first match that starts at an index or later, as what its groups captured; or null.</summary>
    public CapturedRange[]? Find(int start)
    {
        for (; start <= input.Length; start++)
        {
            if (!IsInsidePair(start) && MatchAt(start))
                return CapturedRanges(start);
        }

        return null;
    }

    private bool IsInsidePair(int index) => index > 0 && char.IsSurrogatePair(input, index - 1);

    private bool MatchAt(int start)
    {
        choices.Clear();
        turnsTried.Clear();
        (goals, position, captures) = (new Goal(tree.Root, null), start, null);
        while (goals is { } goal)
        {
            cancellation.ThrowIfCancellationRequested();
            goals = goal.Next;
            if (Step(goal))
                continue;
            if (!choices.TryPop(out var choice))
                return false;
            (goals, position, captures) = choice;
        }

        return true;
    }

    private CapturedRange[] CapturedRanges(int start)
    {
        var ranges = new CapturedRange[tree.ParentGroups.Count];
        Array.Fill(ranges, CapturedRange.Unmatched);
        ranges[0] = new(start, position);
        for (var capture = captures; capture is not null; capture = capture.Earlier)
        {
            if (!ranges[capture.Group].IsMatched)
                ranges[capture.Group] = capture.Range;
        }

        return ranges;
    }

    // False if the goal cannot be met here.
    private bool Step(Goal goal)
    {
        switch (goal.Node)
        {
            case LiteralCharacter literal:
                return position < input.Length && CodePoints.Read(input, ref position) == literal.CodePoint;
            case CharacterClass members:
                return position < input.Length && members.Contains(CodePoints.Read(input, ref position));
            case Anchor anchor:
                return IsAt(anchor);
            case BackReference reference:
                return ReadAgain(reference.Group);
            case Repetition loop:
                return Repeat(loop, goal);
            case Branch branch when goal.Done < branch.Pieces.Count:
                goals = new Goal(branch.Pieces[goal.Done], goal.Resume(position));
                break;
            case Alternation alternation:
                if (goal.Done + 1 < alternation.Branches.Count)
                    Remember(goal.Resume(position));
                goals = new Goal(alternation.Branches[goal.Done], goal.Next);
                break;
            case CapturingGroup group when goal.Done == 0:
                goals = new Goal(group.Body, goal.Resume(position));
                break;
            case CapturingGroup group:
                captures = new Capture(group.Number, new(goal.Start, position), captures);
                break;
        }

        return true;
    }

    private bool Repeat(Repetition loop, Goal goal)
    {
        // For back-references, an optional group that is passed over has matched no string, whatever it once did.
        if (tree.HasBackReferences && goal.Done == 0 && loop.Atom is CapturingGroup group)
            captures = new Capture(group.Number, CapturedRange.Unmatched, captures);

        // A turn that read nothing is the last, unless more are required.
        if (goal.Done == loop.Max || (goal.Done >= Math.Max(loop.Min, 1) && goal.Start == position))
            return true;

        var turn = new Goal(loop.Atom, goal.Resume(position));
        if (goal.Done < loop.Min)
        {
            goals = turn;
            return true;
        }

        // To come here again, by other turns, is to fail again. Knowing so keeps (a*)*b from taking forever.
        if (loop is { Max: null, Atom: not (LiteralCharacter or CharacterClass) } && !tree.HasBackReferences
            && !turnsTried.Add((loop, goal.Next, position)))
        {
            return false;
        }

        Remember(loop.IsReluctant ? turn : goal.Next);
        goals = loop.IsReluctant ? goal.Next : turn;
        return true;
    }

    private void Remember(Goal? otherwise)
    {
        if (choices.Count + turnsTried.Count >= MostChoices)
            throw ErrorCode.XPDY0130.Error("matching the regular expression needs too much memory");
        choices.Push((otherwise, position, captures));
    }

    private bool IsAt(Anchor anchor)
    {
        var (isAtStart, isAtEnd) = (position == 0, position == input.Length);
        if (!anchor.IsMultiline)
            return anchor.IsStart ? isAtStart : isAtEnd;

        var followsNewline = !isAtStart && input[position - 1] == '\n';
        return anchor.IsStart ? isAtStart || (followsNewline && !isAtEnd)
            : isAtEnd ? !followsNewline
            : input[position] == '\n';
    }

    private bool ReadAgain(int group)
    {
        var capture = captures;
        while (capture is not null && capture.Group != group)
            capture = capture.Earlier;

        for (var (index, end) = capture?.Range ?? default; index < end;)
        {
            if (position == input.Length)
                return false;

            var (expected, found) = (CodePoints.Read(input, ref index), CodePoints.Read(input, ref position));
            if (found != expected && !(ignoresCase && CaseVariants.AreVariants(expected, found)))
                return false;
        }

        return true;
    }

    /// <summary>A node to match, of whose pieces, branches or turns some may be done; and the goals after it.</summary>
    private sealed class Goal(PatternNode node, Goal? next)
    {
        public PatternNode Node { get; } = node;

        public Goal? Next { get; } = next;

        public int Done { get; private init; }

        /// <summary>Where the part that was done last began.</summary>
        public int Start { get; private init; }

        /// <summary>What is left of this goal after one more part, which begins at a position.</summary>
        public Goal Resume(int position) => new(Node, Next) { Done = Done + 1, Start = position };
    }

    private sealed record Capture(int Group, CapturedRange Range, Capture? Earlier);
}
