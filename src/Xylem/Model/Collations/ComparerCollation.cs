namespace Xylem.Model;

/// <summary>A collation that a host's comparer defines.</summary>
internal sealed class ComparerCollation(string uri, StringComparer comparer) : Collation
{
    public override string Uri => uri;

    public override int Compare(string? x, string? y) => comparer.Compare(x, y);

    public override bool Equals(string? x, string? y) => comparer.Equals(x, y);

    public override int GetHashCode(string obj) => comparer.GetHashCode(obj);
}
