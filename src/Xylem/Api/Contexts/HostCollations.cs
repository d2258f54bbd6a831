using System.Collections.Immutable;
using System.Globalization;
using Xylem.Model;

namespace Xylem;

internal static class HostCollations
{
    public static Collation Of(string uri, StringComparer comparer)
    {
        ArgumentNullException.ThrowIfNull(comparer);
        return Collation.From(HostUris.RequireAbsolute(uri), comparer);
    }

    public static Collation Of(string uri, CultureInfo culture, CompareOptions options)
    {
        ArgumentNullException.ThrowIfNull(culture);

        // Options that do not go together are refused here, and not in the middle of a query.
        _ = culture.CompareInfo.Compare("a", "b", options);
        return Collation.From(HostUris.RequireAbsolute(uri), culture.CompareInfo, options);
    }

    public static Collation? Find(this ImmutableArray<Collation> collations, string uri) =>
        collations.LastOrDefault(collation => collation.Uri == uri);
}
