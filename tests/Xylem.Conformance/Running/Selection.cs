using System.Text.RegularExpressions;

namespace Xylem.Conformance.Running;

/// <summary>The part of a suite to run. A pattern that is null matches every name.</summary>
internal sealed record Selection(Regex? Sets = null, Regex? Cases = null)
{
    public bool IncludesSet(string name) => Sets?.IsMatch(name) ?? true;

    public bool IncludesCase(string name) => Cases?.IsMatch(name) ?? true;

    public bool Includes(CaseId id) => IncludesSet(id.Set) && IncludesCase(id.Name);
}
