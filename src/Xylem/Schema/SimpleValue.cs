using Xylem.Model;

namespace Xylem.Schema;

/// <summary>The checked value of an attribute, or of an element with simple content.</summary>
/// <param name="Text">The schema normalized value.</param>
/// <param name="Value">The typed value.</param>
internal readonly record struct SimpleValue(string Text, Sequence Value)
{
    public bool IsId => !Value.IsMany && !Value.IsEmpty && IsOf(Value.Single, BuiltInTypes.Id);

    public bool IsIdRefs => Has(static item => IsOf(item, BuiltInTypes.IdRef));

    public bool IsNamespaceSensitive => Has(static item => IsName(item));

    public static bool IsOf(Item item, AtomicType type) => item.Kind == type.Kind && item.Type.DerivesFrom(type);

    /// <summary>Checks the text of a node against its type, and against its fixed value if it has one.</summary>
    public static SimpleValue Check(Node node, string text, SimpleType type, ValueConstraint? constraint)
    {
        var value = Parse(node, text, type, node.Scope);
        if (constraint is { IsFixed: true }
            && !SchemaValues.Equality.Equals(value.Value, Supply(node, type, constraint).Value))
        {
            throw NotFixed(node, text, constraint);
        }

        return value;
    }

    /// <summary>The value that the schema supplies where the instance has none.</summary>
    public static SimpleValue Supply(Node node, SimpleType type, ValueConstraint constraint) =>
        Parse(node, constraint.Text, type, constraint.Scope);

    public static XylemException NotFixed(Node node, string text, ValueConstraint constraint) =>
        ValidationErrors.Invalid(
            node,
            node.Kind == NodeKind.Attribute ? "cvc-au" : "cvc-elt.5.2.2",
            $"its value is {Errors.Quote(text)}, but is fixed as {Errors.Quote(constraint.Text)}");

    /// <summary>Binds the prefixes of the QNames in a supplied value, and changes those that are taken.</summary>
    public SimpleValue BindIn(ref NamespaceScope scope)
    {
        if (!IsNamespaceSensitive)
            return this;

        var items = Value.ToArray();
        var tokens = XmlChars.Tokens(Text);
        for (var i = 0; i < items.Length; i++)
        {
            if (IsName(items[i]) && items[i].AsQName is { NamespaceUri.Length: > 0 } name)
                tokens[i] = Bind(name, ref scope).Lexical;
        }

        return this with { Text = string.Join(' ', tokens) };
    }

    /// <summary>A name with a prefix that is bound to its namespace, which is added to the scope if need be.</summary>
    public static QName Bind(QName name, ref NamespaceScope scope)
    {
        var uri = name.NamespaceUri;
        if (uri.Length == 0)
            return name;

        var prefix = uri == Namespaces.Xml
            ? "xml"
            : scope.Bindings().Find(binding => binding.Uri == uri && binding.Prefix.Length > 0).Prefix ?? name.Prefix;
        for (var number = 0; prefix.Length == 0 || (scope.Find(prefix) ?? uri) != uri; number++)
            prefix = $"ns{number}";
        scope = scope.Ensure(prefix, uri);
        return new QName(uri, name.LocalName, prefix);
    }

    private bool Has(Func<Item, bool> condition)
    {
        foreach (var item in Value)
        {
            if (condition(item))
                return true;
        }

        return false;
    }

    private static bool IsName(Item item) => item.Kind is ItemKind.QName or ItemKind.Notation;

    private static SimpleValue Parse(Node node, string text, SimpleType type, NamespaceScope scope)
    {
        try
        {
            return new SimpleValue(SchemaValues.Normalize(text, type), SchemaValues.Parse(text, type, scope));
        }
        catch (XylemException error) when (!error.Is(ErrorCode.XPDY0130))
        {
            throw ValidationErrors.Invalid(node, "cvc-datatype-valid", error.Message);
        }
    }
}
