using Xylem.Model;

namespace Xylem.Serialization;

/// <summary>What the html and xhtml methods both do to tags: prefix normalization and URI escaping.</summary>
internal abstract class HtmlFamilyMethod(
    OutputBuffer output, SerializationParameters parameters, string? declaration, HtmlRules rules)
    : XmlMethod(output, parameters, declaration, rules)
{
    protected HtmlRules Rules { get; } = rules;

    public override void StartElement(QName name, NamespaceScope scope, Annotation? annotation = null)
    {
        if (!Rules.IsHtml5)
        {
            base.StartElement(name, scope);
            return;
        }

        if (name.Prefix.Length > 0 && HtmlRules.IsUnprefixed(name.NamespaceUri))
            name = new QName(name.NamespaceUri, name.LocalName);

        var parent = Current.Scope;
        BeginStartTag(name, scope);
        Current.Mark = Declarations.Mark;
        if (name.Prefix.Length == 0)
            Declarations.Ensure("", name.NamespaceUri);
        else if (scope.Find("") is { Length: > 0 } defaultNamespace)
            Declarations.Ensure("", defaultNamespace);
        if (scope != parent)
            DeclarePrefixes(scope, parent);
    }

    /// <summary>True where HTML5 wants a doctype although no parameter gives one.</summary>
    protected bool NeedsHtml5Doctype(QName root) => Rules.IsHtml5 && !HasLooseText && Rules.NameOf(root) == "html";

    protected void WriteAttribute(QName name, ReadOnlySpan<byte> value, Escaping escaping)
    {
        // Prefix normalization has left out the declaration that such an attribute needs.
        if (Rules.IsHtml5 && HtmlRules.IsUnprefixed(name.NamespaceUri))
            Declarations.Ensure(name.Prefix, name.NamespaceUri);

        BeginAttribute(name);
        if (Rules.IsEscapedAsUri(Current.Name, name))
            Characters.Escape(HtmlRules.EscapeUri(value), escaping);
        else
            Characters.Write(value, escaping);
        Output.Write('"');
    }

    private void DeclarePrefixes(NamespaceScope scope, NamespaceScope parent)
    {
        foreach (var (prefix, uri) in scope.Bindings())
        {
            if (prefix.Length > 0 && !HtmlRules.IsUnprefixed(uri))
                Declarations.Ensure(prefix, uri);
        }

        foreach (var (prefix, _) in parent.Bindings())
        {
            if (scope.Find(prefix) is null)
                Declarations.Ensure(prefix, "");
        }
    }
}
