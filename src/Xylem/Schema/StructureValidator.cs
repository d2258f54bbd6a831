using System.Collections;
using System.Collections.Immutable;
using System.Xml;
using System.Xml.Schema;
using Xylem.Model;

namespace Xylem.Schema;

/// <summary>A default or fixed value, with the namespaces in scope where the schema gives it.</summary>
internal sealed record ValueConstraint(string Text, bool IsFixed, NamespaceScope Scope);

/// <summary>What governs an element.</summary>
internal readonly record struct ElementRule(
    SchemaType Type, bool IsNilled, ValueConstraint? Value, ImmutableArray<IdentityConstraint> Constraints);

/// <summary>What governs an attribute.</summary>
internal sealed record AttributeRule(QName Name, SimpleType Type, ValueConstraint? Value = null);

/// <summary>
/// Has <see cref="XmlSchemaValidator"/> check content models, attribute uses and wildcards, and find what governs
/// each node. Its verdicts on simple values are ignored, since its datatypes are narrower than those of XSD.
/// </summary>
internal sealed class StructureValidator : IXmlNamespaceResolver
{
    private readonly CompiledSchemas schemas;
    private readonly XmlSchemaValidator validator;
    private readonly System.Xml.NameTable names = new();
    private readonly XmlSchemaInfo info = new();
    private readonly ArrayList defaults = [];
    private NamespaceScope scope = NamespaceScope.Empty;
    private Dictionary<string, string>? schemaNamespaces;

    // While it is set, the prefix of xsi:type resolves to it.
    private string? typeNamespace;
    private string? error;
    private bool isUndeclared;

    public StructureValidator(CompiledSchemas schemas, Node root, bool isLax, SchemaType? asType)
    {
        this.schemas = schemas;
        validator = new(names, schemas.Native, this, XmlSchemaValidationFlags.ReportValidationWarnings)
        {
            XmlResolver = null,
        };
        validator.ValidationEventHandler += Note;
        validator.Initialize(FindStart(root, isLax, asType));
    }

    public ElementRule StartElement(Node element)
    {
        scope = element.Scope;
        isUndeclared = false;
        var type = element.Attribute(Namespaces.SchemaInstance, "type") is { } text ? XmlChars.Trim(text) : null;
        var nil = element.Attribute(Namespaces.SchemaInstance, "nil") is { } flag ? XmlChars.Trim(flag) : null;
        typeNamespace = StandInNamespace(type);
        validator.ValidateElement(
            names.Add(element.Name!.LocalName),
            names.Add(element.Name.NamespaceUri),
            info,
            type,
            nil is "true" or "false" or "1" or "0" ? nil : null,
            xsiSchemaLocation: null,
            xsiNoNamespaceSchemaLocation: null);
        typeNamespace = null;
        if (type is not null && isUndeclared)
            error ??= $"xsi:type names {Errors.Quote(type)}, which is not a type in the schema";
        Raise(element, (type ?? nil) is null ? "cvc-complex-type.2" : "cvc-elt");

        var mapped = info.SchemaType is { } definition ? schemas.Types.Map(definition) : BuiltInTypes.AnyType;
        return info.SchemaElement?.Declaration(schemas.Native) is { } declaration
            ? new(mapped, info.IsNil, ValueOf(declaration), schemas.Supplement.ConstraintsOf(declaration))
            : new(mapped, IsNilled: false, Value: null, []);
    }

    /// <summary>Gives null for an attribute that a wildcard lets pass unchecked.</summary>
    public AttributeRule? Attribute(Node attribute, string value)
    {
        var name = attribute.Name!;
        if (InstanceAttributes.TypeOf(name) is { } type)
            return IsAssessed ? new AttributeRule(name, type) : null;

        var found = new XmlSchemaInfo();
        validator.ValidateAttribute(names.Add(name.LocalName), names.Add(name.NamespaceUri), value, found);
        if (found.SchemaAttribute is { Use: not XmlSchemaUse.Prohibited } use)
        {
            error = null;
            return RuleOf(use, name);
        }

        Raise(attribute, "cvc-complex-type.3");
        return null;
    }

    /// <summary>Gives the attributes that the element lacks and for which the schema has values.</summary>
    public AttributeRule[] EndAttributes(Node element)
    {
        defaults.Clear();
        validator.GetUnspecifiedDefaultAttributes(defaults);
        validator.ValidateEndOfAttributes(null);
        Raise(element, "cvc-complex-type.4");
        return defaults.Count == 0
            ? []
            : [.. defaults.Cast<XmlSchemaAttribute>().Select(use => RuleOf(use, use.QualifiedName.ToQName()))];
    }

    public void EndComplexContent(Node element)
    {
        validator.ValidateEndElement(null);
        Raise(element, "cvc-complex-type.2.4");
    }

    /// <summary>Ends an element that has no element children, and whose text the caller checks.</summary>
    public void EndSimpleContent() => validator.SkipToEndElement(info);

    // Asked only to see if a default attribute can have a prefix. Any can, since one is bound when it is added.
    IDictionary<string, string> IXmlNamespaceResolver.GetNamespacesInScope(XmlNamespaceScope kind) =>
        schemaNamespaces ??= schemas.TargetNamespaces.Index().ToDictionary(uri => $"ns{uri.Index}", uri => uri.Item);

    string? IXmlNamespaceResolver.LookupNamespace(string prefix) =>
        (typeNamespace ?? scope.Find(prefix)) is { } uri ? names.Add(uri) : null;

    string? IXmlNamespaceResolver.LookupPrefix(string namespaceName) =>
        scope.Bindings().Find(binding => binding.Uri == namespaceName).Prefix;

    // False inside what a wildcard skips.
    private bool IsAssessed => isUndeclared || info.SchemaType is not null;

    private XmlSchemaObject FindStart(Node root, bool isLax, SchemaType? asType)
    {
        if (asType is not null)
        {
            return (asType.Name is { } name ? schemas.Types.Definition(name.ToNative()) : null)
                ?? throw ErrorCode.XQST0104.Error($"the type {asType} is not in the schema");
        }

        if (schemas.Native.GlobalElements[root.Name!.ToNative()] is { } declaration)
            return declaration;

        // The content of xs:anyType is assessed laxly.
        return isLax
            ? XmlSchemaType.GetBuiltInComplexType(XmlTypeCode.Item)!
            : throw ValidationErrors.At(root, ErrorCode.XQDY0084, $"has no global declaration as {root.Name}");
    }

    private string? StandInNamespace(string? type) =>
        type is not null && XmlChars.TrySplitQName(type, out var prefix, out var localName)
        && StandInTypes.IsNeededFor(scope.Find(prefix) ?? "", localName)
            ? StandInTypes.Namespace
            : null;

    private AttributeRule RuleOf(XmlSchemaAttribute use, QName name)
    {
        var source = use.ValueSource(schemas.Native);
        var type = (SimpleType)schemas.Types.Map(use.AttributeSchemaType!);
        return new AttributeRule(name, type, ValueOf(source, source.DefaultValue, source.FixedValue));
    }

    private ValueConstraint? ValueOf(XmlSchemaElement element) =>
        ValueOf(element, element.DefaultValue, element.FixedValue);

    private ValueConstraint? ValueOf(XmlSchemaObject declaration, string? defaultValue, string? fixedValue) =>
        (fixedValue ?? defaultValue) is { } text
            ? new ValueConstraint(text, fixedValue is not null, schemas.Supplement.ValueScopeOf(declaration))
            : null;

    // A warning tells that a node is assessed laxly and has no declaration.
    private void Note(object? sender, ValidationEventArgs report)
    {
        if (report.Severity == XmlSeverityType.Error)
            error ??= report.Message;
        else
            isUndeclared = true;
    }

    private void Raise(Node node, string rule)
    {
        if (error is not null)
            throw ValidationErrors.Invalid(node, rule, char.ToLowerInvariant(error[0]) + error[1..].TrimEnd('.'));
    }
}
