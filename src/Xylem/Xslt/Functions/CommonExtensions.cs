using System.Text;
using Xylem.Binding;
using Xylem.Functions;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>The extension functions that XSLT 1.0 stylesheets need to use a result tree fragment as nodes.</summary>
internal static class CommonExtensions
{
    private const string Exslt = "http://exslt.org/common";
    private const string Microsoft = "urn:schemas-microsoft-com:xslt";

    public static bool Has(QName name) =>
        name is { NamespaceUri: Exslt or Microsoft, LocalName: "node-set" } || name.Is(Exslt, "object-type");

    public static CallTarget? Find(FunctionSite site, int arity) =>
        arity != 1 || !Has(site.Name) ? null
        : site.Name.LocalName != "node-set" ? site.Supported(arity)
        : site.Target([SequenceType.Any], ItemType.AnyNode.ZeroOrMore, arguments =>
            arguments[0].Type.ItemType is NodeTest ? arguments[0] : Xsl.Call("node-set", site.At, arguments[0]));

    /// <summary>A temporary tree is a node already. Another value becomes a text node.</summary>
    [Function("xsl:node-set($value as item()*) as node()*", Traits = FunctionTraits.HasEffects)]
    public static Sequence NodeSet(Sequence value)
    {
        if (value.IsEmpty || value.First.IsNode)
            return FunctionConversion.Apply(value, ItemType.AnyNode.ZeroOrMore, "the argument of node-set()");

        var builder = new TreeBuilder();
        builder.StartDocument();
        builder.Text(Encoding.UTF8.GetBytes(value.First.StringValue));
        builder.EndDocument();
        return new AxisCursor(builder.Tree.Root, Axis.Child, ItemType.AnyNode).Next();
    }

    [Function("xsl:object-type($value as item()*) as xs:string")]
    public static string ObjectType(Sequence value) => value.IsEmpty ? "node-set" : value.First.Kind switch
    {
        ItemKind.Node => "node-set",
        ItemKind.Boolean => "boolean",
        { IsNumeric: true } => "number",
        ItemKind.String or ItemKind.UntypedAtomic or ItemKind.AnyUri => "string",
        _ => "external",
    };
}
