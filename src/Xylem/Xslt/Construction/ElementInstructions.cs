using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>Literal result elements, xsl:element and xsl:document.</summary>
internal static class ElementInstructions
{
    public static Plan Literal(XslElement element, XslScope scope)
    {
        var namespaces = ResultNamespaces.Of(scope.Package);
        var content = AttributeSets.Of(scope.Package).Use(element, scope);
        foreach (var attribute in element.Attributes)
        {
            if (attribute.Name.NamespaceUri == Namespaces.Xslt)
                continue;

            var name = attribute.Name.NamespaceUri.Length == 0 ? attribute.Name : namespaces.Alias(attribute.Name);
            content.Add(
                new LeafConstructor(NodeKind.Attribute, Xsl.Name(name), scope.Template(attribute))
                {
                    Position = attribute.Position,
                });
        }

        return Element(element, scope, Xsl.Name(namespaces.Alias(element.Name)), namespaces.For(element), content);
    }

    public static Plan Computed(XslElement element, XslScope scope) => Element(
        element,
        scope,
        ComputedName.Of(NodeKind.Element, element, scope),
        NamespaceScope.Empty,
        AttributeSets.Of(scope.Package).Use(element, scope));

    public static Plan Document(XslElement element, XslScope scope) =>
        Validation.Of(element, scope).Document(scope.Content(element));

    /// <summary>The modes of an instruction that makes or copies an element.</summary>
    public static ConstructionModes ModesOf(XslElement element, Validation validation) => validation.Modes
        & ~(element.Standard("inherit-namespaces")?.AsBoolean == false ? ConstructionModes.InheritNamespaces : 0)
        & ~(element.Standard("copy-namespaces")?.AsBoolean == false ? ConstructionModes.PreserveNamespaces : 0);

    private static Plan Element(
        XslElement element, XslScope scope, Plan name, NamespaceScope namespaces, List<Plan> content)
    {
        var validation = Validation.Of(element, scope);
        if (element.Children.Count > 0)
            content.Add(scope.Content(element));
        return validation.Apply(
            new ElementConstructor(name, namespaces, [.. content], ModesOf(element, validation), element.BaseUri));
    }
}
