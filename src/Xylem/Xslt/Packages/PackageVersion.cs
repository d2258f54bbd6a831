using System.Globalization;
using System.Numerics;
using Xylem.Model;

namespace Xylem.Xslt;

/// <summary>
/// The version of a package: numbers, and perhaps a name that marks it as coming before their release.
/// </summary>
internal sealed class PackageVersion
{
    public const string RangeExamples = "versions such as 1.2, 1.*, 2+ or 1 to 3";

    private readonly BigInteger[] numbers;
    private readonly string? name;

    private PackageVersion(BigInteger[] numbers, string? name) => (this.numbers, this.name) = (numbers, name);

    public static IComparer<PackageVersion> Order { get; } = Comparer<PackageVersion>.Create(Compare);

    /// <summary>The version of an xsl:package.</summary>
    public static PackageVersion Of(XslElement package) => package["package-version"] is { } attribute
        ? Parse(attribute.Token) ?? throw attribute.Invalid("a version such as 2.0.5 or 3.10-alpha")
        : new([1], null);

    public static PackageVersion? Parse(string text)
    {
        var parts = text.Split('-', 2);
        var (digits, name) = (parts[0].Split('.'), parts.ElementAtOrDefault(1));
        return digits.All(each => each.Length > 0 && each.All(char.IsAsciiDigit))
            && (name is null || XmlChars.IsNCName(name))
            ? new([.. digits.Select(each => BigInteger.Parse(each, CultureInfo.InvariantCulture))], name)
            : null;
    }

    /// <summary>The test for the versions that an xsl:use-package allows.</summary>
    public static Predicate<PackageVersion> Range(XslAttribute? attribute) =>
        ParseRange(attribute?.Token ?? "*") ?? throw attribute!.Invalid(RangeExamples);

    public static Predicate<PackageVersion>? ParseRange(string text)
    {
        if (text == "*")
            return static _ => true;

        var ranges = Array.ConvertAll(text.Split(','), each => OneRange(XmlChars.Tokens(each)));
        return ranges.Contains(null) ? null : version => ranges.Any(range => range!(version));
    }

    private static Predicate<PackageVersion>? OneRange(string[] tokens) => tokens switch
    {
        [[.. var text, '+']] when Parse(text) is { } least => version => Compare(version, least) >= 0,
        [[.. var text, '.', '*']] when Parse(text) is { } prefix => version => version.StartsWith(prefix),
        [var text] when Parse(text) is { } only => version => Compare(version, only) == 0,
        ["to", var last] => UpTo(last),
        [var first, "to", var last] when Parse(first) is { } least && UpTo(last) is { } isLow =>
            version => Compare(version, least) >= 0 && isLow(version),
        _ => null,
    };

    private static Predicate<PackageVersion>? UpTo(string text)
    {
        var isPrefix = text is [.., '.', '*'];
        return Parse(isPrefix ? text[..^2] : text) is { } most
            ? version => Compare(version, most) <= 0 || (isPrefix && version.StartsWith(most))
            : null;
    }

    private static int Compare(PackageVersion first, PackageVersion second)
    {
        for (var i = 0; i < Math.Max(first.numbers.Length, second.numbers.Length); i++)
        {
            if (first.NumberAt(i).CompareTo(second.NumberAt(i)) is not 0 and var order)
                return order;
        }

        return first.name is null ? (second.name is null ? 0 : 1)
            : second.name is null ? -1
            : string.CompareOrdinal(first.name, second.name);
    }

    private BigInteger NumberAt(int index) => numbers.ElementAtOrDefault(index);

    private bool StartsWith(PackageVersion prefix) => prefix.name is null
        ? prefix.numbers.Index().All(each => NumberAt(each.Index) == each.Item)
        : Compare(this, prefix) == 0;
}
