using Xylem.Model;

namespace Xylem.PlanFiles;

/// <summary>What ends a sequence type. Inference finds four sets of lengths that no query can write.</summary>
internal static class OccurrenceMarks
{
    private static readonly (Occurrence Occurrence, string Mark)[] Marks =
    [
        (Occurrence.ZeroOrOne, "?"), (Occurrence.OneOrMore, "+"), (Occurrence.ZeroOrMore, "*"),
        (Occurrence.Never, "{}"), (Occurrence.Zero, "{0}"), (Occurrence.Many, "{2+}"),
        (Occurrence.Zero | Occurrence.Many, "{0,2+}"), (Occurrence.One, ""),
    ];

    public static string Of(Occurrence occurrence) => Array.Find(Marks, entry => entry.Occurrence == occurrence).Mark;

    public static (Occurrence Occurrence, string Mark) AtEndOf(string type) =>
        Array.Find(Marks, entry => type.EndsWith(entry.Mark, StringComparison.Ordinal));
}
