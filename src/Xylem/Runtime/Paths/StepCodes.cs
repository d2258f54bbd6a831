using System.Runtime.CompilerServices;
using Xylem.Model;

namespace Xylem.Runtime;

/// <summary>The tests of a run of steps as the node codes of one tree; a test with no name is only a kind.</summary>
internal struct StepCodes
{
    public const int LongestRun = 12;

    public Levels Values;
    private long ordinal;

    public int Length { get; private set; }

    /// <summary>0, or what the tree's name table gave for the first name that has no one number.</summary>
    public int Failure { get; private set; }

    public void Resolve(Tree tree, KindTest[] tests)
    {
        if (ordinal == tree.Ordinal)
            return;

        (ordinal, Length, Failure) = (tree.Ordinal, tests.Length, 0);
        for (var i = 0; i < tests.Length && Failure == 0; i++)
        {
            var name = tests[i].Name is { } wanted ? tree.Names.Find(wanted) : 0;
            Failure = Math.Min(name, 0);
            Values[i] = NodeCode.Of(tests[i].Kind, name);
        }
    }

    /// <summary>An integer for each step, and one more.</summary>
    [InlineArray(LongestRun + 1)]
    internal struct Levels
    {
        private int first;
    }
}
