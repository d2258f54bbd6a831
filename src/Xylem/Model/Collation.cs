namespace Xylem.Model;

internal abstract class Collation : IEqualityComparer<string>, IComparer<string>
{
    public const string CodepointUri = "http://www.w3.org/2005/xpath-functions/collation/codepoint";

    public static Collation Codepoint => throw new NotImplementedException();

    public abstract string Uri { get; }

    /// <summary>The collation that an absolute URI names among those built in, or null.</summary>
    public static Collation? Find(string uri) => throw new NotImplementedException();

    public abstract int Compare(string? x, string? y);

    public abstract bool Equals(string? x, string? y);

    public abstract int GetHashCode(string obj);
}
