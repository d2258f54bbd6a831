using Xylem.Conformance.Running;

namespace Xylem.Conformance.Reporting;

/// <summary>Reads a list of cases that are known to fail: <c>set/case  reason</c> on each line.</summary>
internal static class KnownFailures
{
    /// <summary>The listed cases that are selected. Blank lines and lines that start with # are comments.</summary>
    public static IReadOnlySet<CaseId> Read(string file, Selection selection)
    {
        if (!File.Exists(file))
            throw new UsageException($"the list of known failures {file} does not exist");

        return File.ReadLines(file)
            .Select((line, index) => (Text: line.Trim(), Number: index + 1))
            .Where(line => line.Text.Length > 0 && line.Text[0] != '#')
            .Select(line => Parse(line.Text)
                ?? throw new UsageException($"{file}:{line.Number}: expected 'set/case  reason'"))
            .Where(selection.Includes)
            .ToHashSet();
    }

    private static CaseId? Parse(string line) =>
        line.Split([' ', '\t'], 2) is [var id, _] && id.Split('/', 2) is [var set, var name]
            ? new CaseId(set, name)
            : null;
}
