using Xylem.Model;
using Xylem.Plans;
using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>Node constructors, of which the direct ones of elements have a binder of their own.</summary>
internal sealed class ConstructorBinder(ExpressionBinder binder)
{
    private ModuleContext Module => binder.Module;

    /// <summary>Gives null for an expression that is no constructor.</summary>
    public Plan? TryBind(ExpressionSyntax syntax, Scope scope) => syntax switch
    {
        DirectElementSyntax element => new DirectElementBinder(binder).Bind(element, scope),
        DirectCommentSyntax comment => new LeafConstructor(NodeKind.Comment, null, Constant.Of(comment.Text)),
        DirectProcessingInstructionSyntax instruction => new LeafConstructor(
            NodeKind.ProcessingInstruction,
            new Constant(Item.QName(new QName(instruction.Target))),
            Constant.Of(instruction.Text)),
        ComputedDocumentSyntax document =>
            new DocumentConstructor(binder.Bind(document.Content, scope), Module.Construction, Module.BaseUri),
        ComputedElementSyntax element => new ElementConstructor(
            BindName(NodeKind.Element, element.Name, scope),
            scope.ConstructorPrefixes,
            [binder.Bind(element.Content, scope)],
            Module.Construction,
            Module.BaseUri),
        ComputedAttributeSyntax attribute =>
            Leaf(NodeKind.Attribute, BindName(NodeKind.Attribute, attribute.Name, scope), attribute.Content, scope),
        ComputedTextSyntax text => Leaf(NodeKind.Text, null, text.Content, scope),
        ComputedCommentSyntax comment => Leaf(NodeKind.Comment, null, comment.Content, scope),
        ComputedProcessingInstructionSyntax instruction => Leaf(
            NodeKind.ProcessingInstruction,
            ComputeName(NodeKind.ProcessingInstruction, instruction.Target, scope),
            instruction.Content,
            scope),
        ComputedNamespaceSyntax binding => new LeafConstructor(
            NodeKind.Namespace,
            ComputeName(NodeKind.Namespace, binding.Prefix, scope),
            Conversion.Of(binder.Bind(binding.Uri, scope), ItemType.String.ZeroOrOne, "the URI of a namespace node")),
        _ => null,
    };

    private LeafConstructor Leaf(NodeKind kind, Plan? name, ExpressionSyntax content, Scope scope) =>
        new(kind, name, binder.Atomized(content, scope));

    private Plan BindName(NodeKind kind, ConstructorNameSyntax syntax, Scope scope)
    {
        if (syntax.Constant is not { } written)
            return ComputeName(kind, syntax.Expression!, scope);

        // A prefix was checked when it was declared. Other names may break a rule whose error is a dynamic one.
        var name = new Constant(Item.QName(scope.Prefixes.ResolveNode(kind, written)));
        return written is { Uri: null, LocalName: not "xmlns" }
            ? name
            : new NodeName(kind, name, scope.Prefixes) { Position = written.Position };
    }

    private NodeName ComputeName(NodeKind kind, ExpressionSyntax syntax, Scope scope) =>
        new(kind, binder.Atomized(syntax, scope), scope.Prefixes) { Position = syntax.Position };
}
