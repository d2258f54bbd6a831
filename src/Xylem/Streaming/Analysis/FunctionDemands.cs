using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Streaming;

/// <summary>What the built-in functions need of the nodes that they are given. One not known here needs all.</summary>
internal static class FunctionDemands
{
    /// <summary>Marks the demands of a call, and gives the reach of its result.</summary>
    public static Reach Apply(BuiltInCall call, Reach arguments, Demands demands)
    {
        var name = call.Function.Name;
        if (name.NamespaceUri == Namespaces.XsltSupport)
            demands.PreventProjection("is part of a stylesheet");

        Demands.Nodes(arguments);
        if (name.NamespaceUri is Namespaces.Map or Namespaces.Array
            && !call.Function.Traits.HasFlag(FunctionTraits.HasEffects))
        {
            return demands.Held(demands.Subtrees(arguments), $"for {name}");
        }

        switch (name.NamespaceUri == Namespaces.Functions ? name.LocalName : null)
        {
            case "name" or "local-name" or "namespace-uri" or "node-name" or "nilled" or "document-uri" or "count"
                or "exists" or "empty" or "boolean" or "not" or "in-scope-prefixes" or "namespace-uri-for-prefix"
                or "resolve-QName" or "position" or "last":
                return Reach.Nothing;
            case "string" or "data" or "deep-equal" or "serialize" or "xml-to-json":
                demands.Subtrees(arguments);
                return Reach.Nothing;
            case "head" or "tail" or "subsequence" or "remove" or "unordered":
                return arguments;
            case "reverse" or "insert-before" or "zero-or-one" or "one-or-more" or "exactly-one":
                return demands.Held(arguments, $"for {name}");
            case "trace":
            case "sort" when call.Arguments.Length < 3:
                return demands.Held(demands.Subtrees(arguments), $"for {name}");
            case "root":
                return PathNavigation.Roots(arguments);
            case "base-uri" or "lang":
                var owners = arguments.Union(PathNavigation.Ancestors(arguments, ItemType.AnyNode));
                var inherited = new KindTest(NodeKind.Attribute, Namespaces.Xml);
                Demands.Nodes(PathNavigation.Down(owners, Axis.Attribute, inherited));
                return Reach.Nothing;
            case "function-lookup" or "load-xquery-module" or "transform":
                demands.PreventProjection("can run code that is not known yet");
                return Reach.Nothing;
            default:
                demands.Escapes(arguments, $"to {name}");
                return Reach.Nothing;
        }
    }
}
