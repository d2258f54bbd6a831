using Xylem.Functions;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>XSLT's rules for the names and values of comments, processing instructions and namespace nodes.</summary>
internal static class LeafFunctions
{
    /// <summary>Puts a space after each hyphen that a comment could not hold.</summary>
    [Function("xsl:comment-text($value as xs:anyAtomicType) as xs:string")]
    public static string CommentText(Item value)
    {
        // One pass leaves a pair in a run of three.
        var text = value.StringValue.Replace("--", "- -", StringComparison.Ordinal)
            .Replace("--", "- -", StringComparison.Ordinal);
        return text.EndsWith('-') ? text + " " : text;
    }

    [Function("xsl:instruction-text($value as xs:anyAtomicType) as xs:string")]
    public static string InstructionText(Item value) =>
        value.StringValue.Replace("?>", "? >", StringComparison.Ordinal);

    [Function("xsl:instruction-target($name as xs:string) as xs:QName")]
    public static Item InstructionTarget(string name)
    {
        name = XmlChars.Trim(name);
        return XmlChars.IsNCName(name) && !name.Equals("xml", StringComparison.OrdinalIgnoreCase)
            ? Item.QName(new QName(name))
            : throw ErrorCode.XTDE0890.Error($"a processing instruction cannot be named {Errors.Quote(name)}");
    }

    [Function(
        "xsl:namespace-node($prefix as xs:string, $uri as xs:anyAtomicType) as node()",
        Traits = FunctionTraits.HasEffects)]
    public static Item NamespaceNode(string prefix, Item value)
    {
        prefix = XmlChars.Trim(prefix);
        var uri = value.StringValue;
        if (prefix == "xmlns" || (prefix.Length > 0 && !XmlChars.IsNCName(prefix)))
            throw ErrorCode.XTDE0920.Error($"{Errors.Quote(prefix)} cannot be the prefix of a namespace");

        ErrorCode? fault = (prefix == "xml") != (uri == Namespaces.Xml) ? ErrorCode.XTDE0925
            : uri.Length == 0 ? ErrorCode.XTDE0930
            : uri == Namespaces.Xmlns || uri.AsSpan().Count('#') > 1 ? ErrorCode.XTDE0905
            : null;
        return fault is { } code
            ? throw code.Error($"the prefix \"{prefix}\" cannot be bound to {Errors.Quote(uri)}")
            : TreeBuilder.Leaf(NodeKind.Namespace, prefix.Length == 0 ? null : new QName(prefix), uri);
    }
}
