using Xylem.Model;

namespace Xylem.Runtime;

/// <summary>The tests of a run of steps as the node codes of one tree; a test with no name is only a kind.</summary>
internal sealed class StepCodes
{
    public const int LongestRun = 12;

    private readonly KindTest[] tests;

    // Not the tree itself, which may be a slice of a stream that should not be kept.
    private readonly long ordinal;

    public StepCodes(Tree tree, KindTest[] tests)
    {
        (this.tests, ordinal, Values) = (tests, tree.Ordinal, new int[tests.Length]);
        for (var i = 0; i < tests.Length && Failure == 0; i++)
        {
            var name = tests[i].Name is { } wanted ? tree.Names.Find(wanted) : 0;
            Failure = Math.Min(name, 0);
            Values[i] = NodeCode.Of(tests[i].Kind, name);
        }
    }

    public int[] Values { get; }

    /// <summary>0, or what the tree's name table gave for the first name that has no one number.</summary>
    public int Failure { get; }

    public bool AreFor(Tree tree, KindTest[] run) => ordinal == tree.Ordinal && tests == run;
}
