using System.Net;
using System.Text.RegularExpressions;
using Xylem.Model;

namespace Xylem.Xslt;

/// <summary>Finds the stylesheet that a document names in an <c>xml-stylesheet</c> processing instruction.</summary>
internal static partial class AssociatedStylesheet
{
    [GeneratedRegex("""(?<name>[^\s=]+)\s*=\s*(?:"(?<value>[^"]*)"|'(?<value>[^']*)')""")]
    private static partial Regex PseudoAttribute { get; }

    /// <summary>The outermost element of the first that is XSLT and no alternate, or null if there is none.</summary>
    public static Node? Of(Node document, XsltSettings settings)
    {
        foreach (var node in document.Children.TakeWhile(child => child.Kind != NodeKind.Element))
        {
            if (node is { Kind: NodeKind.ProcessingInstruction, Name.LocalName: "xml-stylesheet" }
                && Value(node, "type") is "text/xsl" or "text/xml" or "application/xml" or "application/xslt+xml"
                && Value(node, "alternate") != "yes"
                && Value(node, "href") is { } href)
            {
                return new ModuleFinder(settings, document).Find(href, document.Tree.BaseUri);
            }
        }

        return null;
    }

    private static string? Value(Node instruction, string name) => WebUtility.HtmlDecode(
        PseudoAttribute.Matches(instruction.StringValue)
            .FirstOrDefault(match => match.Groups["name"].Value == name)?.Groups["value"].Value);
}
