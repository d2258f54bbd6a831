namespace Xylem.Model;

/// <summary>The rules of fn:deep-equal for nodes. It walks the two trees in step, without recursion.</summary>
/// <param name="values">Compares typed values.</param>
/// <param name="collation">Compares text.</param>
internal readonly struct TreeEquality(DeepEquality values, Collation collation)
{
    public bool AreEqual(Node left, Node right)
    {
        if (left == right)
            return true;

        var root = left;
        while (AreAlike(left, right))
        {
            var (nextLeft, nextRight) = (FirstChild(left), FirstChild(right));
            while (nextLeft is null && nextRight is null)
            {
                if (left == root)
                    return true;
                (nextLeft, nextRight) = (NextSibling(left), NextSibling(right));
                (left, right) = (left.Parent!.Value, right.Parent!.Value);
            }

            if (nextLeft is null || nextRight is null)
                return false;
            (left, right) = (nextLeft.Value, nextRight.Value);
        }

        return false;
    }

    private static ContentKind ContentOf(Node node) => node.Annotation?.Type switch
    {
        null => ContentKind.Mixed,
        ComplexType complex => complex.Content,
        _ => ContentKind.Simple,
    };

    private static Node AttributeAt(Node element, int index) => element with { Index = element.Index + 1 + index };

    private static Node? FirstChild(Node node) =>
        node.Kind <= NodeKind.Element && ContentOf(node) is ContentKind.Mixed or ContentKind.ElementOnly
            ? ChildFrom(node, node.Tree.ContentOf(node.Index))
            : null;

    private static Node? NextSibling(Node node) => ChildFrom(node.Parent!.Value, node.Tree.EndOf(node.Index));

    // The first child that counts, from an index on.
    private static Node? ChildFrom(Node parent, int index)
    {
        for (var end = parent.Tree.EndOf(parent.Index); index < end; index++)
        {
            var kind = parent.Tree.KindOf(index);
            if (kind == NodeKind.Element || (kind == NodeKind.Text && ContentOf(parent) == ContentKind.Mixed))
                return parent with { Index = index };
        }

        return null;
    }

    // Compares all but the children.
    private bool AreAlike(Node left, Node right) =>
        left.Kind == right.Kind && left.Name == right.Name && left.Kind switch
        {
            NodeKind.Document => true,
            NodeKind.Element => ContentOf(left) == ContentOf(right) && HaveEqualAttributes(left, right)
                && (ContentOf(left) != ContentKind.Simple || HaveEqualValues(left, right)),
            NodeKind.Namespace => left.Utf8Value.SequenceEqual(right.Utf8Value),
            _ => HaveEqualValues(left, right),
        };

    private bool HaveEqualValues(Node left, Node right) => left.Annotation is null && right.Annotation is null
        ? left.Utf8Value.SequenceEqual(right.Utf8Value)
            || (collation != Collation.Codepoint && collation.Equals(left.StringValue, right.StringValue))
        : values.AreEqual(left.TypedValue, right.TypedValue);

    private bool HaveEqualAttributes(Node left, Node right)
    {
        var count = left.Tree.ContentOf(left.Index) - left.Index - 1;
        if (count != right.Tree.ContentOf(right.Index) - right.Index - 1)
            return false;

        for (var i = 0; i < count; i++)
        {
            if (!HasAttribute(right, count, AttributeAt(left, i), i))
                return false;
        }

        return true;
    }

    // The search starts at the attribute's own place, since two elements mostly have theirs in the same order.
    private bool HasAttribute(Node element, int count, Node attribute, int start)
    {
        for (var i = 0; i < count; i++)
        {
            if (AreAlike(attribute, AttributeAt(element, (start + i) % count)))
                return true;
        }

        return false;
    }
}
