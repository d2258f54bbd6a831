using System.Xml;
using System.Xml.Linq;

namespace Xylem;

/// <summary>
/// Runs XQuery on the trees of <c>System.Xml</c>. Each call prepares the query and reads the whole tree as it is
/// then, so the tree may be changed while the result is read. The nodes that a query selects are the caller's own.
/// </summary>
public static class XmlQueryExtensions
{
    private static readonly XylemEngine Engine = new();

    /// <summary>
    /// Runs a query with a node as its context item. <c>As&lt;XElement&gt;()</c> gives the caller's own.
    /// </summary>
    public static XdmSequence Query(
        this XObject node, string query, StaticContext? statics = null, DynamicContext? dynamics = null) =>
        Execute(node, query, statics, dynamics);

    /// <summary>
    /// Runs a query with a node as its context item. <c>As&lt;XmlNode&gt;()</c> gives the caller's own.
    /// </summary>
    public static XdmSequence Query(
        this XmlNode node, string query, StaticContext? statics = null, DynamicContext? dynamics = null) =>
        Execute(node, query, statics, dynamics);

    /// <summary>Gives the elements that a query selects or constructs. Any other item is an error.</summary>
    public static IEnumerable<XElement> QueryElements(
        this XObject node, string query, StaticContext? statics = null, DynamicContext? dynamics = null) =>
        Nodes<XElement>(Execute(node, query, statics, dynamics));

    /// <summary>Gives the elements that a query selects or constructs. Any other item is an error.</summary>
    public static IEnumerable<XmlElement> QueryElements(
        this XmlNode node, string query, StaticContext? statics = null, DynamicContext? dynamics = null) =>
        Nodes<XmlElement>(Execute(node, query, statics, dynamics));

    /// <summary>Gives the nodes and attributes of a query, and for a text node each of its adjacent pieces.</summary>
    public static IEnumerable<XObject> QueryNodes(
        this XObject node, string query, StaticContext? statics = null, DynamicContext? dynamics = null) =>
        Nodes<XObject>(Execute(node, query, statics, dynamics));

    /// <summary>Gives the nodes and attributes of a query, and for a text node each of its adjacent pieces.</summary>
    public static IEnumerable<XmlNode> QueryNodes(
        this XmlNode node, string query, StaticContext? statics = null, DynamicContext? dynamics = null) =>
        Nodes<XmlNode>(Execute(node, query, statics, dynamics));

    private static XdmSequence Execute(object node, string query, StaticContext? statics, DynamicContext? dynamics)
    {
        ArgumentNullException.ThrowIfNull(node);
        return Engine.PrepareXQuery(query, statics).Execute(XdmItem.From(node), dynamics);
    }

    private static IEnumerable<T> Nodes<T>(XdmSequence items)
        where T : class => items.SelectMany(item => item is XdmNode
        ? DomNodes.AllOf<T>(item.Value.AsNode)
        : throw ClrType.Mismatch(item.Value, typeof(T)));
}
