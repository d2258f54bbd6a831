using Xylem.Functions;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>The keys or the accumulators of a package, as an item in which a function looks one up.</summary>
internal sealed class NamedParts<T>(Dictionary<QName, T> parts) : ItemData(ItemKind.Tuple)
    where T : class
{
    public Item AsItem() => new(this, 0);

    public T? Find(QName name) => parts.GetValueOrDefault(name);
}

internal static class PartNames
{
    /// <summary>Expands the name of a key or an accumulator, or raises the given error.</summary>
    [Function("xsl:part-name($name as xs:string, $error as xs:QName) as xs:QName")]
    public static QName Expand(StaticEnvironment environment, string name, QName error) =>
        ExpandedNames.Parse(name, environment.Namespaces, "", out var isWellFormed) ?? throw new XylemException(
            error,
            isWellFormed ? $"the prefix of {name} is not declared" : $"{Errors.Quote(name)} is not a name");
}
