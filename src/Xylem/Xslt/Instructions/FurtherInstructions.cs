using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>Hands each instruction of this folder to the class that compiles it.</summary>
internal static class FurtherInstructions
{
    /// <summary>Gives null for another instruction.</summary>
    public static Plan? Compile(XslElement element, XslScope scope) => element.Kind switch
    {
        "perform-sort" => Sorting.PerformSort(element, scope),
        "for-each-group" => ForEachGroup.Compile(element, scope),
        "analyze-string" => AnalyzeString.Compile(element, scope),
        "message" => Messages.Message(element, scope),
        "assert" => Messages.Assert(element, scope),
        "iterate" => Iterate.Compile(element, scope),
        "next-iteration" => Iterate.NextIteration(element, scope),
        "break" => Iterate.Break(element, scope),
        "merge" => Merge.Compile(element, scope),
        "try" => Try.Compile(element, scope),
        "fork" => scope.Content(element),
        "evaluate" => Evaluate.Compile(element, scope),
        "map" => MapInstructions.Map(element, scope),
        "map-entry" => MapInstructions.Entry(element, scope),
        "where-populated" => ConditionalContent.WherePopulated(element, scope),
        "source-document" => SourceDocument.Compile(element, scope),
        _ => null,
    };
}
