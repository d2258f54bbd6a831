using Xylem.Model;
using Xylem.Plans;
using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>Direct element constructors, whose namespace declaration attributes change the static context.</summary>
internal sealed class DirectElementBinder(ExpressionBinder binder)
{
    public ElementConstructor Bind(DirectElementSyntax syntax, Scope outer)
    {
        var scope = DeclareNamespaces(syntax, outer);
        var name = new Constant(Item.QName(scope.Prefixes.ResolveElement(syntax.Name)));
        var content = BindAttributes(syntax, scope);
        foreach (var part in syntax.Content)
        {
            if (part is not TextPartSyntax { IsBoundaryWhitespace: true } || binder.Module.PreservesBoundarySpace)
                content.Add(BindContent(part, scope));
        }

        return new(name, scope.ConstructorPrefixes, [.. content], binder.Module.Construction, binder.Module.BaseUri);
    }

    private static Scope DeclareNamespaces(DirectElementSyntax syntax, Scope scope)
    {
        HashSet<string> declared = [];
        foreach (var attribute in syntax.Attributes)
        {
            if (!attribute.IsNamespaceDeclaration)
                continue;

            var prefix = attribute.Name.Prefix.Length == 0 ? "" : attribute.Name.LocalName;
            var uri = attribute.Value is [TextPartSyntax text] ? XmlChars.Collapse(text.Text) : "";
            if (!declared.Add(prefix))
                throw ErrorCode.XQST0071.Error($"the element has {attribute.Name} twice", attribute.Name.Position);

            CheckBinding(prefix, uri, attribute.Name);
            scope = scope with
            {
                Prefixes = scope.Prefixes.Declare(prefix, uri),
                ConstructorPrefixes = scope.ConstructorPrefixes.Declare(prefix, uri),
            };
        }

        return scope;
    }

    private static void CheckBinding(string prefix, string uri, Name attribute)
    {
        if (prefix == "xmlns" || uri == Namespaces.Xmlns || (prefix == "xml") != (uri == Namespaces.Xml))
            throw ErrorCode.XQST0070.Error($"{attribute} cannot be {Errors.Quote(uri)}", attribute.Position);
        if (prefix.Length > 0 && uri.Length == 0)
            throw ErrorCode.XQST0085.Error($"XML 1.0 cannot undeclare the prefix \"{prefix}\"", attribute.Position);
    }

    private List<Plan> BindAttributes(DirectElementSyntax syntax, Scope scope)
    {
        List<Plan> attributes = [];
        HashSet<QName> names = [];
        foreach (var attribute in syntax.Attributes)
        {
            if (attribute.IsNamespaceDeclaration)
                continue;

            var at = attribute.Name.Position;
            var name = scope.Prefixes.Resolve(attribute.Name);
            if (!names.Add(name))
                throw ErrorCode.XQST0040.Error($"the element has the attribute {attribute.Name} twice", at);

            var value = BindValue(attribute.Value, scope);
            var constantName = new Constant(Item.QName(name));
            attributes.Add(new LeafConstructor(NodeKind.Attribute, constantName, value) { Position = at });
        }

        return attributes;
    }

    private Plan BindValue(IReadOnlyList<ContentPartSyntax> parts, Scope scope) => parts switch
    {
        [] => Constant.Of(""),
        [var only] => BindValuePart(only, scope),
        _ => new Concatenation([.. parts.Select(part => BindValuePart(part, scope))]),
    };

    private Plan BindValuePart(ContentPartSyntax part, Scope scope) => part is TextPartSyntax text
        ? Constant.Of(text.Text)
        : binder.Atomized(((EnclosedPartSyntax)part).Expression, scope);

    private Plan BindContent(ContentPartSyntax part, Scope scope)
    {
        if (part is TextPartSyntax text)
            return new LeafConstructor(NodeKind.Text, null, Constant.Of(text.Text)) { Position = text.Position };
        if (part is EnclosedPartSyntax enclosed)
            return binder.Bind(enclosed.Expression, scope);

        var nested = binder.Bind(((NestedPartSyntax)part).Constructor, scope);
        return nested is ElementConstructor element ? element with { IsNestedDirectly = true } : nested;
    }
}
