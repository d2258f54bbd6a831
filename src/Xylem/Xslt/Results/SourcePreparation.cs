using Xylem.Model;

namespace Xylem.Xslt;

/// <summary>Strips source documents of white space and of type annotations, as a package asks.</summary>
internal sealed class SourcePreparation
{
    private static readonly Func<Node, Node> Plain = new SourcePreparation(new SpaceRules([]), false).Apply;

    private readonly SpaceRules space;
    private readonly bool stripsAnnotations;

    private SourcePreparation(SpaceRules space, bool stripsAnnotations) =>
        (this.space, this.stripsAnnotations) = (space, stripsAnnotations);

    /// <summary>The packages that strip nothing themselves share one function, and with it their documents.</summary>
    public Func<Node, Node> Function => stripsAnnotations || space.StripsAny ? Apply : Plain;

    public static SourcePreparation Of(PackageCompiler package) =>
        package.Part(each => new SourcePreparation(new(each.Source.Declarations), StripsAnnotations(each.Source)));

    /// <summary>The node that stands for a node in a stripped copy of its tree; the node itself if none does.</summary>
    public Node Apply(Node node)
    {
        var source = node.Tree;
        if (!(space.StripsAny || source.ElementOnlyNames is not null
                || (stripsAnnotations && source.Annotations is not null))
            || node.Root.Kind is not (NodeKind.Document or NodeKind.Element))
        {
            return node;
        }

        var builder = TreeBuilder.ForVersionOf(source);
        builder.Tree.UnparsedEntities = source.UnparsedEntities;
        var stripper = new Stripper(builder, space, stripsAnnotations, node)
        {
            ElementOnlyNames = source.ElementOnlyNames,
        };
        node.Root.WriteTo(stripper);
        return stripper.Followed is { } index ? new Node(builder.Tree, index) : node;
    }

    private static bool StripsAnnotations(Package package)
    {
        XslAttribute? stated = null;
        foreach (var module in package.Declarations.Select(each => each.Element.Parent).Append(package.Root).Distinct())
        {
            if (module?["input-type-annotations"] is not { Token: not "unspecified" } attribute)
                continue;
            if (attribute.Token is not ("strip" or "preserve"))
                throw attribute.Invalid("strip, preserve or unspecified");
            if (stated is not null && stated.Token != attribute.Token)
                throw attribute.Error(ErrorCode.XTSE0265, "one module strips type annotations and one preserves them");
            stated = attribute;
        }

        return stated?.Token == "strip";
    }
}
