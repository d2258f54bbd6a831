using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>The instructions that make a node from simple content.</summary>
internal static class LeafInstructions
{
    /// <summary>The string that a text of the stylesheet stands for.</summary>
    public static Plan Value(XslText text, XslScope scope) =>
        text.Value.AsSpan().ContainsAny('{', '}') && text.Parent!.ExpandsText
            ? ValueTemplates.Compile(text.Value, text.Position, text.Parent, scope)
            : Constant.Of(text.Value);

    public static TextConstructor Text(XslElement element, XslScope scope) => element.Children switch
    {
        [] => TextConstructor.Of(Constant.Of("")),
        [XslText text] => TextConstructor.Of(Value(text, scope)),
        _ => throw element.Error(ErrorCode.XTSE0010, $"{element.Name.Lexical} can contain only text"),
    };

    public static TextConstructor ValueOf(XslElement element, XslScope scope)
    {
        var (items, separator) = Parts(element, scope, ErrorCode.XTSE0870);
        if (element.IsBackwardsCompatible && element["select"] is not null && element["separator"] is null
            && !items.Type.IsAtMostOne)
        {
            items = new ItemAt(items, Constant.Of(1)).At(element.Position);
        }

        return new TextConstructor(items, separator);
    }

    public static Plan Attribute(XslElement element, XslScope scope)
    {
        var name = ComputedName.Of(NodeKind.Attribute, element, scope);
        var (items, separator) = Parts(element, scope, ErrorCode.XTSE0840);
        var attribute = new LeafConstructor(NodeKind.Attribute, name, Join(items, separator, element.Position));
        return Validation.Of(element, scope).Apply(attribute);
    }

    public static Plan Comment(XslElement element, XslScope scope) => new LeafConstructor(
        NodeKind.Comment, null, Xsl.Call("comment-text", element.Position, Spaced(element, scope, ErrorCode.XTSE0940)));

    public static Plan ProcessingInstruction(XslElement element, XslScope scope) => new LeafConstructor(
        NodeKind.ProcessingInstruction,
        Xsl.Call("instruction-target", element.Position, scope.Template(element.Required("name"))),
        Xsl.Call("instruction-text", element.Position, Spaced(element, scope, ErrorCode.XTSE0880)));

    public static Plan Namespace(XslElement element, XslScope scope) =>
        element["select"] is null && element.Children.Count == 0
            ? throw element.Error(ErrorCode.XTSE0910, $"{element.Name.Lexical} needs a select attribute or content")
            : Xsl.Call(
                "namespace-node",
                element.Position,
                scope.Template(element.Required("name")),
                Spaced(element, scope, ErrorCode.XTSE0910));

    private static (Plan Items, Plan Separator) Parts(XslElement element, XslScope scope, ErrorCode ifBoth)
    {
        var items = scope.SelectOrContent(element, ifBoth);
        return element["separator"] is { } separator ? (items, scope.Template(separator))
            : element["select"] is not null ? (items, Constant.Of(" "))
            : (Unseparated(items), Constant.Of(""));
    }

    private static Plan Spaced(XslElement element, XslScope scope, ErrorCode ifBoth)
    {
        var items = scope.SelectOrContent(element, ifBoth);
        return Join(items is TextConstructor ? WithoutTextNodes(items) : items, Constant.Of(" "), element.Position);
    }

    private static Plan Unseparated(Plan content) =>
        WithoutTextNodes(content) is { Type.ItemType: AtomicItemType } strings
            ? strings
            : new JoinedContent(content) { Position = content.Position };

    /// <summary>Simple content, as one atomic value.</summary>
    private static Plan Join(Plan items, Plan separator, SourcePosition at) =>
        items.Type is { ItemType: AtomicItemType, Occurrence: Occurrence.One } && separator is Constant
            ? items
            : Xsl.Call("simple-content", at, items, separator);

    // Where no separator tells them apart, a string does as well as a text node and costs less.
    private static Plan WithoutTextNodes(Plan plan) => StackGuard.IsLow ? plan : plan switch
    {
        TextConstructor text => Join(text.Items, text.Separator, text.Position),
        SequenceOf sequence => sequence with { Operands = [.. sequence.Operands.Select(WithoutTextNodes)] },
        If choice => choice with { Then = WithoutTextNodes(choice.Then), Else = WithoutTextNodes(choice.Else) },
        Let let => let with { Body = WithoutTextNodes(let.Body) },
        For loop => loop with { Body = WithoutTextNodes(loop.Body) },
        _ => plan,
    };
}
