using System.Text;
using Xylem.Model;

namespace Xylem.Schema;

/// <summary>Validates a document or an element into a new, annotated tree, without recursion.</summary>
internal sealed class TreeValidator
{
    private readonly StructureValidator structure;
    private readonly Node operand;
    private readonly TreeBuilder builder;
    private readonly IdTable ids;
    private readonly IdentityChecker identities = new();
    private readonly Stack<(Node Element, ElementRule Rule, int Copy, bool KeepsPieces)> open = new();
    private readonly List<(Node? Source, QName Name, string Text, Annotation? Annotation)> attributes = [];
    private readonly HashSet<Annotation> annotations = [];

    public TreeValidator(Node operand, StructureValidator structure)
    {
        this.operand = operand;
        this.structure = structure;
        builder = ValidationRoot.StartCopy(operand);
        ids = new IdTable(isWholeDocument: operand.Kind == NodeKind.Document);
    }

    // The nodes are visited in place, and not as events, because an error must name its node and xsi:type is needed
    // before the attributes are due.
    public Node Validate()
    {
        if (operand.Kind == NodeKind.Document)
            builder.StartDocument();
        else
            StartElement(operand);

        foreach (var node in operand.Along(Axis.Descendant))
        {
            while (open.Count > 0 && open.Peek().Element != node.Parent)
                EndElement();
            Visit(node);
        }

        while (open.Count > 0)
            EndElement();
        if (operand.Kind == NodeKind.Document)
            builder.EndDocument();

        ids.CheckReferences();
        return builder.Tree.Root;
    }

    private static SimpleType? SimpleContentOf(SchemaType type) =>
        type as SimpleType ?? ((ComplexType)type).SimpleContent;

    private void Visit(Node node)
    {
        if (node.Kind is NodeKind.Element or NodeKind.Text && open.TryPeek(out var parent) && parent.Rule.IsNilled)
            throw ValidationErrors.Invalid(parent.Element, "cvc-elt.3.2.1", "it is nilled, but has content");

        if (node.Kind == NodeKind.Element)
            StartElement(node);
        else if (node.Kind != NodeKind.Text || KeepsText(node))
            node.WriteTo(builder);
    }

    // The text of simple content has been written already, as one normalized value.
    private bool KeepsText(Node text)
    {
        var (element, rule, _, keepsPieces) = open.Peek();
        return keepsPieces || (rule.Type as ComplexType)?.Content switch
        {
            ContentKind.Mixed => true,
            ContentKind.Empty => throw Unexpected("cvc-complex-type.2.1", "must be empty"),
            ContentKind.ElementOnly when text.Utf8Value.ContainsAnyExcept(" \t\r\n"u8) =>
                throw Unexpected("cvc-complex-type.2.3", "may contain only elements"),
            _ => false,
        };

        XylemException Unexpected(string name, string demand) =>
            ValidationErrors.Invalid(element, name, $"it {demand}, but has the text {Errors.Quote(text.StringValue)}");
    }

    private void StartElement(Node element)
    {
        var rule = structure.StartElement(element);
        var scope = element.Scope;
        AssessAttributes(element, ref scope);
        var content = rule.IsNilled ? default : AssessText(element, rule, ref scope);
        ids.Add(element, content.Value);

        // Text that is normalized already stays in its places among any comments.
        var keepsPieces = content.Text is not null
            && element.Tree.EndOf(element.Index) > element.Tree.ContentOf(element.Index) + 1
            && content.Text == element.StringValue;
        open.Push((element, rule, builder.Tree.Nodes.Count, keepsPieces));
        Locate(element);
        builder.StartElement(element.Name!, scope, Annotate(rule.Type, content, rule.IsNilled));
        foreach (var (source, name, text, annotation) in attributes)
        {
            Locate(source ?? element);
            builder.Attribute(name, Encoding.UTF8.GetBytes(text), annotation);
        }

        if (content.Text is { Length: > 0 } && !keepsPieces)
        {
            Locate(element);
            builder.Text(Encoding.UTF8.GetBytes(content.Text));
        }
    }

    private void AssessAttributes(Node element, ref NamespaceScope scope)
    {
        attributes.Clear();
        foreach (var attribute in element.Attributes)
        {
            var text = attribute.StringValue;
            if (structure.Attribute(attribute, text) is { } rule)
                Add(attribute, rule.Name, rule.Type, SimpleValue.Check(attribute, text, rule.Type, rule.Value));
            else
                attributes.Add((attribute, attribute.Name!, text, null));
        }

        foreach (var rule in structure.EndAttributes(element))
        {
            var value = SimpleValue.Supply(element, rule.Type, rule.Value!).BindIn(ref scope);
            Add(null, SimpleValue.Bind(rule.Name, ref scope), rule.Type, value);
        }

        void Add(Node? source, QName name, SimpleType type, SimpleValue value)
        {
            ids.Add(source ?? element, value.Value);
            attributes.Add((source, name, value.Text, Annotate(type, value)));
        }
    }

    // Gives the text to write in place of the element's own, if there is any.
    private static SimpleValue AssessText(Node element, ElementRule rule, ref NamespaceScope scope)
    {
        var type = SimpleContentOf(rule.Type);
        if (type is null && rule.Value is null)
            return default;

        var hasElements = element.Children.Any(child => child.Kind == NodeKind.Element);
        if (hasElements && (type is not null || rule.Value!.IsFixed))
            throw ValidationErrors.Invalid(element, "cvc-type.3.1.2", "it may contain only text, but has an element");

        var text = hasElements ? null : element.StringValue;
        if (text is "" && rule.Value is not null)
            return SimpleValue.Supply(element, type ?? BuiltInTypes.AnySimpleType, rule.Value).BindIn(ref scope);
        if (type is not null)
            return SimpleValue.Check(element, text!, type, rule.Value);
        return rule.Value!.IsFixed && text != rule.Value.Text
            ? throw SimpleValue.NotFixed(element, text!, rule.Value)
            : default;
    }

    private void EndElement()
    {
        var (element, rule, copy, _) = open.Pop();
        if (rule.IsNilled || rule.Value is { IsFixed: true } || SimpleContentOf(rule.Type) is not null)
            structure.EndSimpleContent();
        else
            structure.EndComplexContent(element);

        builder.EndElement();
        if (!rule.Constraints.IsEmpty)
            identities.Check(new Node(builder.Tree, copy), element, rule.Constraints);
    }

    private Annotation Annotate(SchemaType type, SimpleValue value, bool isNilled = false)
    {
        if (type == BuiltInTypes.AnyType && !isNilled)
            return Annotation.AnyType;

        var annotation = new Annotation(type)
        {
            IsNilled = isNilled,
            IsId = value.IsId,
            IsIdRefs = value.IsIdRefs,
            IsNamespaceSensitive = value.IsNamespaceSensitive,
        };

        // Nodes share equal annotations, so that the tree keeps only a reference for each.
        if (annotations.TryGetValue(annotation, out var shared))
            return shared;
        annotations.Add(annotation);
        return annotation;
    }

    private void Locate(Node source)
    {
        if (source.Location is var (line, column))
            builder.Locate(line, column);
    }
}
