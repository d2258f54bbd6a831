using Xylem.Conformance.Running;

namespace Xylem.Conformance.Reporting;

/// <summary>The results of a run, held against the list of known failures.</summary>
internal sealed class Report(IReadOnlyList<CaseResult> results, IReadOnlySet<CaseId> known)
{
    private const int LongestText = 400;
    private const int MostUnlistedNames = 50;

    public bool IsAsExpected => known.SetEquals(FailedIds);

    private IEnumerable<CaseId> FailedIds => With(Status.Failed).Select(result => result.Case.Id);

    public void Write(TextWriter output, bool showsFailures)
    {
        if (showsFailures)
            WriteFailures(output);
        WriteUnlisted(output);
        WriteStale(output);
        WriteSkips(output);
        output.WriteLine(
            $"{Count(Status.Passed)} passed, {Count(Status.Failed)} failed, {Count(Status.Skipped)} skipped");
    }

    /// <summary>The text on one line, cut short.</summary>
    private static string Brief(string text)
    {
        var line = string.Join(' ', text.Split(['\r', '\n'], StringSplitOptions.TrimEntries)).Trim();
        return line.Length <= LongestText ? line : $"{line[..LongestText]}...";
    }

    private IEnumerable<CaseResult> With(Status status) => results.Where(result => result.Status == status);

    private int Count(Status status) => With(status).Count();

    private void WriteFailures(TextWriter output)
    {
        foreach (var (test, _, actual) in With(Status.Failed))
        {
            output.WriteLine(known.Contains(test.Id) ? $"FAIL {test.Id} (known)" : $"FAIL {test.Id}");
            output.WriteLine($"  query:    {Brief(test.Query)}");
            output.WriteLine($"  expected: {Brief(test.Expected)}");
            output.WriteLine($"  actual:   {Brief(actual)}");
        }
    }

    private void WriteUnlisted(TextWriter output)
    {
        var unlisted = FailedIds.Where(id => !known.Contains(id)).ToList();
        foreach (var id in unlisted.Take(MostUnlistedNames))
            output.WriteLine($"fails but is not listed: {id}");
        if (unlisted.Count > MostUnlistedNames)
            output.WriteLine($"and {unlisted.Count - MostUnlistedNames} more; --failures shows them all");
    }

    private void WriteStale(TextWriter output)
    {
        var passed = With(Status.Passed).Select(result => result.Case.Id).ToHashSet();
        foreach (var id in known.Except(FailedIds))
            output.WriteLine(passed.Contains(id) ? $"is listed but passes: {id}" : $"is listed but was not run: {id}");
    }

    private void WriteSkips(TextWriter output)
    {
        var reasons = With(Status.Skipped).CountBy(result => result.Detail);
        foreach (var (reason, count) in reasons.OrderByDescending(pair => pair.Value))
            output.WriteLine($"{count,6} skipped: {reason}");
    }
}
