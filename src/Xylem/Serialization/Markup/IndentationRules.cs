using Xylem.Model;

namespace Xylem.Serialization;

/// <summary>What indentation may do in the content of a node.</summary>
internal enum Spacing
{
    /// <summary>Each child may go on its own line.</summary>
    Indented,

    /// <summary>The immediate content stays as it is; each child element decides on its own.</summary>
    Kept,

    /// <summary>Nothing changes, down to an element with <c>xml:space="default"</c>.</summary>
    Preserved,

    /// <summary>Nothing changes at any depth.</summary>
    Frozen,
}

/// <summary>How a node stands among its siblings. In XML all are blocks.</summary>
internal enum Flow
{
    Block,

    /// <summary>White space beside it would show.</summary>
    Inline,

    /// <summary>A comment or an instruction in HTML, which may stand between two inline elements.</summary>
    Hidden,
}

/// <summary>Says where white space can be added without changing what a document means.</summary>
internal sealed class IndentationRules(HtmlRules? html, SerializationParameters parameters)
{
    private readonly List<QName> suppressed = parameters.Names(Parameter.SuppressIndentation);

    public static bool AllowsBreak(Flow? previous, Flow next) =>
        (previous, next) is (Flow.Block, not Flow.Inline) or (Flow.Hidden, Flow.Block);

    public static bool HasText(Node parent) => Survey(parent).HasText;

    public Flow FlowOf(Node node) =>
        html is null ? Flow.Block
        : node.Kind == NodeKind.Element ? (html.IsInline(node) ? Flow.Inline : Flow.Block)
        : node.Kind == NodeKind.Text ? Flow.Inline : Flow.Hidden;

    public Spacing SpacingOf(Node element, Flow flow, Spacing outer)
    {
        if (outer == Spacing.Frozen || flow == Flow.Inline || IsSuppressed(element.Name!) || HasTypedText(element))
            return Spacing.Frozen;

        var (hasElements, _, hasWords) = Survey(element);
        var space = element.Attribute(Namespaces.Xml, "space") is { } value ? XmlChars.Trim(value) : null;
        return hasWords ? Spacing.Frozen
            : space == "preserve" || (outer == Spacing.Preserved && space != "default") ? Spacing.Preserved
            : hasElements ? Spacing.Indented : Spacing.Kept;
    }

    private static bool HasTypedText(Node element) => element.Annotation?.Type is { } type
        && type != BuiltInTypes.AnyType
        && type != BuiltInTypes.Untyped
        && type is not ComplexType { Content: ContentKind.ElementOnly };

    private static (bool HasElements, bool HasText, bool HasWords) Survey(Node parent)
    {
        var (tree, end) = (parent.Tree, parent.Tree.EndOf(parent.Index));
        var (hasElements, hasText) = (false, false);
        for (var child = tree.ContentOf(parent.Index); child < end; child = tree.EndOf(child))
        {
            var kind = tree.KindOf(child);
            hasElements |= kind == NodeKind.Element;
            hasText |= kind == NodeKind.Text;
            if (kind == NodeKind.Text && tree.TextOf(child).ContainsAnyExcept(" \t\r\n"u8))
                return (hasElements, true, true);
        }

        return (hasElements, hasText, false);
    }

    private bool IsSuppressed(QName name)
    {
        foreach (var listed in suppressed)
        {
            if (listed == name || html?.AreAlike(listed, name) == true)
                return true;
        }

        return html?.IsFormatted(name) == true;
    }
}
