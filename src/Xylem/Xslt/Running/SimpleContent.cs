using System.Text;
using Xylem.Functions;
using Xylem.Model;

namespace Xylem.Xslt;

internal static class SimpleContent
{
    /// <summary>
    /// Constructs simple content: adjacent text nodes are merged, and all else is atomized and joined.
    /// </summary>
    [Function("xsl:simple-content($items as item()*, $separator as xs:string) as xs:anyAtomicType")]
    public static Item Join(Sequence items, string separator)
    {
        // The text of an untyped node stays in its tree.
        if (items.Single is { Reference: Tree { Annotations: null } } && !items.IsMany)
            return items.Single.AsNode.TypedValue.Single;
        if (!items.IsMany && (items.IsEmpty || items.Single.Kind.IsAtomic))
            return items.IsEmpty ? Item.String("") : items.Single;

        var text = new StringBuilder();
        var (isFirst, followsText) = (true, false);
        foreach (var item in items)
        {
            var isText = item.IsNode && item.AsNode.Kind == NodeKind.Text;
            if (isText && item.AsNode.Utf8Value.IsEmpty)
                continue;

            foreach (var value in Atomizer.Atomize(item))
            {
                text.Append(isFirst || (isText && followsText) ? "" : separator).Append(value.StringValue);
                isFirst = false;
            }

            followsText = isText;
        }

        return Item.String(text.ToString());
    }
}
