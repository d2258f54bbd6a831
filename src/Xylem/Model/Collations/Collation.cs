using System.Globalization;

namespace Xylem.Model;

/// <summary>A way to compare strings, and to find one in another.</summary>
internal abstract class Collation : IEqualityComparer<string>, IComparer<string>
{
    public const string CodepointUri = "http://www.w3.org/2005/xpath-functions/collation/codepoint";
    public const string HtmlAsciiUri = "http://www.w3.org/2005/xpath-functions/collation/html-ascii-case-insensitive";
    public const string UcaUri = "http://www.w3.org/2013/collation/UCA";

    public static Collation Codepoint => CodepointCollation.Instance;

    public abstract string Uri { get; }

    /// <summary>The collation that an absolute URI names among those built in, or null.</summary>
    /// <exception cref="XylemException">FOCH0002, with the reason, for a UCA collation that cannot be had.</exception>
    public static Collation? Find(string uri) => uri switch
    {
        CodepointUri => Codepoint,
        HtmlAsciiUri => HtmlAsciiCollation.Instance,
        _ when uri == UcaUri || uri.StartsWith(UcaUri + "?", StringComparison.Ordinal) => UcaCollations.Find(uri),
        _ => null,
    };

    /// <summary>A host's collation by the rules of a culture.</summary>
    public static Collation From(string uri, CompareInfo rules, CompareOptions options) =>
        new CultureCollation(uri, rules, options);

    /// <summary>A host's collation that only compares: it has no keys, and cannot match substrings.</summary>
    public static Collation From(string uri, StringComparer comparer) => new ComparerCollation(uri, comparer);

    public abstract int Compare(string? x, string? y);

    public abstract bool Equals(string? x, string? y);

    public abstract int GetHashCode(string obj);

    /// <summary>Bytes that are equal and ordered as the strings are.</summary>
    public virtual byte[] KeyOf(string text) =>
        throw ErrorCode.FOCH0004.Error($"the collation {Uri} has no collation keys");

    /// <summary>Where the first minimal match of a part starts, or -1, and how long it is.</summary>
    public virtual int IndexOf(string text, string part, out int length) => throw NoCollationUnits();

    public virtual bool StartsWith(string text, string prefix) => throw NoCollationUnits();

    public virtual bool EndsWith(string text, string suffix) => throw NoCollationUnits();

    protected XylemException NoCollationUnits() =>
        ErrorCode.FOCH0004.Error($"the collation {Uri} cannot match substrings");
}
