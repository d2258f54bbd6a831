using Xylem.Runtime;

namespace Xylem.FullText;

/// <summary>Follows the relations of a thesaurus, between terms that are the same if their keys are.</summary>
internal sealed class Thesaurus(FtThesaurus plan, Func<string, string> keyOf)
{
    private readonly ILookup<string, string> related =
        plan.Relations.ToArray().Chunk(2).ToLookup(pair => keyOf(pair[0].StringValue), pair => pair[^1].StringValue);

    /// <summary>The terms that are a number of steps away which is in the range of levels.</summary>
    public HashSet<string> Expand(string term, Execution execution)
    {
        HashSet<string> found = [];
        List<string> terms = [term];
        for (long level = 0; level <= plan.MostLevel && terms.Count > 0; level++)
        {
            execution.ThrowIfCancelled();
            if (level >= plan.LeastLevel)
                terms = terms.FindAll(found.Add);
            terms = [.. terms.SelectMany(known => related[keyOf(known)]).Distinct()];
        }

        return found;
    }
}
