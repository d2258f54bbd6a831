using System.Runtime.CompilerServices;
using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>
/// All the path states that an element is in: a state of the deterministic automaton that one parse builds as it meets
/// names.
/// </summary>
internal sealed class PathMatch
{
    private const int RecentCount = 64;

    private readonly Automaton automaton;

    // The steps that a child can take: those from the matched states, and the descendant steps from further up.
    private readonly PathState[] steps;
    private readonly PathState[] attributes;
    private readonly Dictionary<QName, PathMatch> children = [];
    private readonly (QName? Name, PathMatch Match)[] recent = new (QName?, PathMatch)[RecentCount];

    private PathMatch(Automaton automaton, List<PathState> matched, List<PathState> searching)
    {
        this.automaton = automaton;
        List<PathState> attributeSteps = [];
        foreach (var state in matched)
        {
            IsNeeded |= state.IsNeeded;
            NeedsSubtree |= state.NeedsSubtree;
            IsWhole |= state.IsWhole;
            attributeSteps.AddRange(state.Steps.FindAll(step => step is { Axis: Axis.Attribute, IsNeeded: true }));
            searching.AddRange(state.Steps.FindAll(step => step.Axis != Axis.Attribute && !searching.Contains(step)));
        }

        (steps, attributes) = ([.. searching], [.. attributeSteps]);
        (NeedsText, NeedsComments) = (Needs(NodeKind.Text), Needs(NodeKind.Comment));
        NeedsInstructions = Needs(NodeKind.ProcessingInstruction);
        IsDead = !IsNeeded && !NeedsSubtree && steps.Length + attributes.Length == 0;
    }

    public bool IsNeeded { get; }

    public bool NeedsSubtree { get; }

    public bool IsWhole { get; }

    public bool NeedsText { get; }

    public bool NeedsComments { get; }

    public bool NeedsInstructions { get; }

    /// <summary>True if nothing in the element can be needed.</summary>
    public bool IsDead { get; }

    public static PathMatch OfDocument(Projection projection, TestedNames names) =>
        new(new Automaton(names), [.. projection.Roots], []);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PathMatch Child(QName name)
    {
        ref var entry = ref recent[name.GetHashCode() & (RecentCount - 1)];
        if (!ReferenceEquals(entry.Name, name))
            entry = (name, FindChild(name));
        return entry.Match;
    }

    public bool NeedsAttribute(QName name)
    {
        foreach (var step in attributes)
        {
            if (step.MayMatch(NodeKind.Attribute, name))
                return true;
        }

        return false;
    }

    private bool Needs(NodeKind kind) => Array.Exists(steps, step => step.IsNeeded && step.MayMatch(kind, null));

    private PathMatch FindChild(QName name)
    {
        if (!children.TryGetValue(name, out var child))
        {
            automaton.Names.Add(name);
            children.Add(name, child = automaton.MatchOf(
                [.. Array.FindAll(steps, step => step.MayMatch(NodeKind.Element, name))],
                [.. Array.FindAll(steps, step => step.Axis == Axis.Descendant)]));
        }

        return child;
    }

    private sealed class Automaton(TestedNames names)
    {
        private readonly Dictionary<string, PathMatch> matches = [];
        private readonly List<PathState> numbered = [];

        public TestedNames Names => names;

        public PathMatch MatchOf(List<PathState> matched, List<PathState> searching)
        {
            var key = $"{KeyOf(matched)}\0{KeyOf(searching)}";
            if (!matches.TryGetValue(key, out var match))
                matches.Add(key, match = new PathMatch(this, matched, searching));
            return match;
        }

        private string KeyOf(List<PathState> states)
        {
            var numbers = new char[states.Count];
            for (var i = 0; i < numbers.Length; i++)
            {
                if (!numbered.Contains(states[i]))
                    numbered.Add(states[i]);
                numbers[i] = (char)(numbered.IndexOf(states[i]) + 1);
            }

            Array.Sort(numbers);
            return new string(numbers);
        }
    }
}
