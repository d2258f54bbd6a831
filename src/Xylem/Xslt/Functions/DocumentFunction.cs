using Xylem.Functions;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Xslt;

internal static class DocumentFunction
{
    [Function("xsl:document($uris as item()*) as node()*")]
    [Function("xsl:document($uris as item()*, $base as node()) as node()*")]
    public static Sequence Document(
        StaticEnvironment environment, Execution execution, Sequence uris, Item baseNode = default)
    {
        var nodes = new SequenceBuilder();
        foreach (var item in uris)
        {
            var origin = baseNode.IsPresent ? baseNode : item;
            var baseUri = origin.IsNode ? origin.AsNode.BaseUri : environment.BaseUri;
            foreach (var value in Atomizer.Atomize(item))
                nodes.Add(Fetch(ReferenceIn(value), baseUri, DocumentPool.Of(execution, environment)));
        }

        return DocumentOrder.Sort(nodes.Build());
    }

    [Function("xsl:stream-available($uri as xs:string?) as xs:boolean")]
    public static bool IsStreamAvailable(string? uri, Execution execution, StaticEnvironment environment) =>
        DocumentFunctions.DocAvailable(uri, execution, environment);

    private static string ReferenceIn(Item value) =>
        value.Kind is ItemKind.String or ItemKind.UntypedAtomic or ItemKind.AnyUri
            ? XmlChars.Trim(value.AsString)
            : throw ErrorCode.XPTY0004.Error($"document() needs URIs, and not {Describe.Item(value)}");

    // The one kind of fragment identifier that is understood is the ID of an element.
    private static Sequence Fetch(string reference, string? baseUri, DocumentPool pool)
    {
        var parts = reference.Split('#', 2);
        if (parts is [_, var fragment] && !XmlChars.IsNCName(fragment))
            throw ErrorCode.XTDE1160.Error($"the fragment identifier {Errors.Quote(fragment)} is not an ID");

        var uri = ResourceUris.Resolve(parts[0], baseUri, ErrorCode.FODC0005, ErrorCode.XTDE1162);
        var document = pool.Document(uri);
        return parts.Length == 1 ? document
            : document.Tree.Attachment(tree => new IdIndex(tree)).Ids.TryGetValue(parts[1], out var index)
                ? document with { Index = index }
                : Sequence.Empty;
    }
}
