using System.Collections.Immutable;
using System.Xml.Schema;
using Xylem.Model;

namespace Xylem.Schema;

/// <summary>A facet as the schema has it, with the namespaces that a QName in its value needs.</summary>
internal readonly record struct WrittenFacet(XmlSchemaFacet Facet, NamespaceScope Scope);

/// <summary>
/// The parts of schemas that Xylem checks on its own values: facets, identity constraints, and default and fixed
/// values. They are noted before compiling and found again by their place, since the compiler clones components.
/// </summary>
internal sealed class SchemaSupplement
{
    private readonly Dictionary<Place, ImmutableArray<WrittenFacet>> facets = [];
    private readonly Dictionary<Place, ImmutableArray<IdentityConstraint>> constraints = [];
    private readonly Dictionary<Place, NamespaceScope> valueScopes = [];

    public ImmutableArray<WrittenFacet> FacetsOf(XmlSchemaObject restriction) =>
        facets.GetValueOrDefault(Place.Of(restriction), []);

    public ImmutableArray<IdentityConstraint> ConstraintsOf(XmlSchemaElement element) =>
        constraints.GetValueOrDefault(Place.Of(element), []);

    /// <summary>The namespaces in scope for the default or fixed value of a declaration.</summary>
    public NamespaceScope ValueScopeOf(XmlSchemaObject declaration) =>
        valueScopes.GetValueOrDefault(Place.Of(declaration), NamespaceScope.Empty);

    /// <summary>Notes the parts of a schema, and takes out of it what System.Xml.Schema would get wrong.</summary>
    public void TakeFrom(XmlSchema schema) => Visit(schema, NamespaceScope.Empty, schema.TargetNamespace ?? "");

    /// <summary>The namespaces in scope on an object, given those on its parent.</summary>
    public static NamespaceScope Enter(NamespaceScope scope, XmlSchemaObject item) =>
        item.Namespaces.ToArray().Aggregate(scope, (outer, binding) => outer.Declare(binding.Name, binding.Namespace));

    private void Visit(XmlSchemaObject item, NamespaceScope outer, string targetNamespace)
    {
        var scope = Enter(outer, item);
        StandInTypes.Substitute(item);
        switch (item)
        {
            case XmlSchemaSimpleTypeRestriction restriction:
                TakeFacets(item, restriction.Facets, scope);
                break;
            case XmlSchemaSimpleContentRestriction restriction:
                TakeFacets(item, restriction.Facets, scope);
                break;
            case XmlSchemaElement { Constraints.Count: > 0 } element:
                constraints[Place.Of(item)] = [.. element.Constraints.Cast<XmlSchemaIdentityConstraint>()
                    .Select(constraint => IdentityConstraint.Read(constraint, scope, targetNamespace))];
                break;
        }

        if (item is XmlSchemaElement or XmlSchemaAttribute)
            valueScopes[Place.Of(item)] = scope;
        foreach (var part in item.Parts)
            Visit(part, scope, targetNamespace);
    }

    private void TakeFacets(XmlSchemaObject restriction, XmlSchemaObjectCollection written, NamespaceScope scope)
    {
        var all = written.Cast<XmlSchemaFacet>().ToArray();
        facets[Place.Of(restriction)] = [.. all.Select(facet => new WrittenFacet(facet, Enter(scope, facet)))];

        // An enumeration stays or goes as a whole, or a default value could be missing from what is left.
        var dropsEnumeration = all.OfType<XmlSchemaEnumerationFacet>().Any(IsBeyondSystemXml);
        foreach (var facet in all)
        {
            if (facet is XmlSchemaEnumerationFacet ? dropsEnumeration : IsBeyondSystemXml(facet))
                written.Remove(facet);
        }
    }

    // System.Xml has patterns of its own dialect, lengths in UTF-16 units, 28 digits and the years 1 to 9999.
    private static bool IsBeyondSystemXml(XmlSchemaFacet facet)
    {
        var value = XmlChars.Trim(facet.Value ?? "");
        var firstField = value.TrimStart('-').TakeWhile(char.IsAsciiDigit).Count();
        return facet is XmlSchemaPatternFacet
            || (facet is not (XmlSchemaNumericFacet or XmlSchemaWhiteSpaceFacet)
                && (value.Count(char.IsAsciiDigit) > 28
                    || firstField > 4
                    || (firstField == 4 && value[0] == '-')
                    || value.Contains("24:00:00", StringComparison.Ordinal)
                    || value.Any(char.IsSurrogate)));
    }

    private readonly record struct Place(string? Uri, int Line, int Column)
    {
        public static Place Of(XmlSchemaObject item) => new(item.SourceUri, item.LineNumber, item.LinePosition);
    }
}
