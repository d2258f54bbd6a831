using System.Globalization;

namespace Xylem.Model;

/// <summary>Makes the collations of the Unicode Collation Algorithm from their URIs.</summary>
internal static class UcaCollations
{
    public static Collation Find(string uri)
    {
        var parameters = uri[Collation.UcaUri.Length..].TrimStart('?').Split(';', StringSplitOptions.RemoveEmptyEntries);
        var options = CompareOptions.None;
        foreach (var parameter in parameters)
        {
            options |= parameter switch
            {
                "strength=primary" or "strength=1" => CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace,
                "strength=secondary" or "strength=2" => CompareOptions.IgnoreCase,
                "numeric=yes" => CompareOptions.NumericOrdering,
                not "fallback=no" when parameters.Contains("fallback=no") =>
                    throw ErrorCode.FOCH0002.Error($"the collation parameter {parameter} is not supported"),
                _ => CompareOptions.None,
            };
        }

        return new CultureCollation(uri, CultureInfo.InvariantCulture.CompareInfo, options);
    }
}
