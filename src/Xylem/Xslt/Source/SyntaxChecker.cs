using Xylem.Binding;
using Xylem.Model;

namespace Xylem.Xslt;

/// <summary>Raises the static errors that follow from the <see cref="ElementTable"/>.</summary>
internal sealed class SyntaxChecker(StaticContexts contexts)
{
    /// <summary>Checks an element that is allowed where it stands, and all inside it.</summary>
    public void Check(XslElement top)
    {
        for (Stack<XslElement> waiting = new([top]); waiting.TryPop(out var element);)
        {
            var isKnown = CheckOne(element);
            for (var i = element.Children.Count - 1; i >= 0; i--)
            {
                if (element.Children[i] is XslElement child && (isKnown || child.Kind == "fallback"))
                    waiting.Push(child);
            }
        }
    }

    public void CheckAttributes(XslElement element, ElementSyntax syntax)
    {
        _ = element.Version;
        for (var i = 0; i < element.Attributes.Count; i++)
        {
            var attribute = element.Attributes[i];
            var uri = attribute.Name.NamespaceUri;
            if (uri != Namespaces.Xslt && (element.Kind is null || uri.Length > 0))
                continue;

            if ((element.Kind is null || uri.Length == 0)
                && syntax.Attributes.TryGetValue(attribute.Name.LocalName, out var allowed))
            {
                allowed.Check(attribute);
                CheckStandard(attribute);
            }
            else if (element.IsForwardsCompatible)
                element.Attributes.RemoveAt(i--);
            else
                throw NotAllowed(attribute, element.Kind is null ? ErrorCode.XTSE0805 : ErrorCode.XTSE0090);
        }

        foreach (var name in syntax.Required)
            element.Required(name);
    }

    private static XylemException NotAllowed(XslAttribute attribute, ErrorCode code, string where = "") =>
        attribute.Error(
            code, $"{attribute.Owner.Name.Lexical} cannot have the attribute {attribute.Name.Lexical}{where}");

    private static void CheckPrefixes(XslAttribute attribute, ErrorCode undeclared, ErrorCode noDefault)
    {
        foreach (var prefix in attribute.Tokens)
        {
            var uri = attribute.Owner.Scope.Find(prefix == "#default" ? "" : prefix);
            if (prefix == "#default" && string.IsNullOrEmpty(uri))
                throw attribute.Error(noDefault, "there is no default namespace for #default to stand for");
            if (prefix == "#all" && undeclared == ErrorCode.XTSE0808)
                throw attribute.Invalid("#all alone, or a list of prefixes");
            if (string.IsNullOrEmpty(uri))
                throw attribute.Error(undeclared, $"the prefix {prefix} is not declared");
            if (undeclared == ErrorCode.XTSE1430 && (Names.IsReserved(uri) || uri == Namespaces.Xslt))
                throw attribute.Error(ErrorCode.XTSE0085, $"the reserved namespace {uri} cannot hold extensions");
        }
    }

    private static void CheckVariable(XslElement element)
    {
        var owner = element.Parent!.Kind;
        if (owner is not ("stylesheet" or "transform" or "package" or "override"))
        {
            if ((element["static"] ?? element["visibility"]) is { } global)
                throw NotAllowed(global, ErrorCode.XTSE0090, " unless it is global");
        }
        else if (element.Flag("static"))
        {
            if (element["visibility"] is { Token: not "private" } visibility)
                throw visibility.Invalid("private, as the variable is static");
            if (element.Children.Count > 0)
            {
                var code = element["select"] is null ? ErrorCode.XTSE0010 : ErrorCode.XTSE0620;
                throw element.Error(code, $"a static {element.Name.Lexical} cannot have content");
            }
        }

        if (owner != "template" && element.Flag("tunnel"))
            throw element["tunnel"]!.Invalid("no, outside a template");
        if (owner == "function" && !element.Flag("required", otherwise: true))
            throw element["required"]!.Invalid("yes, in a function");
    }

    private static void CheckContent(XslElement element, ElementSyntax syntax)
    {
        if (syntax.IsEmpty && element.Children is [var first, ..])
        {
            throw first is XslElement { Kind: "include" or "import" }
                ? Misplaced(first)
                : first.Error(ErrorCode.XTSE0260, $"{element.Name.Lexical} must be empty");
        }

        XylemException? error = null;
        foreach (var model in syntax.Content)
        {
            if ((error = Mismatch(element, model)) is null)
                return;
        }

        throw error!;
    }

    private static XylemException? Mismatch(XslElement element, Particle[] model)
    {
        var (children, next) = (element.Children, 0);
        foreach (var particle in model)
        {
            var start = next;
            while (next < children.Count && (next == start || particle.Repeats) && Fits(children[next], particle))
                next++;
            if (next == start && !particle.IsOptional)
            {
                var where = next < children.Count ? $" before {Describe(children[next])}" : "";
                return element.Error(
                    ErrorCode.XTSE0010, $"{element.Name.Lexical} needs an xsl:{particle.Kinds[0]}{where}");
            }
        }

        return next < children.Count ? Misplaced(children[next]) : null;
    }

    private static bool Fits(XslNode node, Particle particle) => particle.IsSequenceConstructor
        ? node is not XslElement { Kind: { } kind } element || ElementTable.IsInstruction(kind)
            || (element.IsForwardsCompatible && kind != "catch" && element.ChildrenOfKind("fallback").Any())
        : particle.Kinds.Contains(
            node is not XslElement child ? "#text" : IsSchema(child) ? "#schema" : child.Kind ?? "");

    private static bool IsSchema(XslElement element) => element.Name.Is(Namespaces.Schema, "schema");

    private static string Describe(XslNode node) => node is XslElement element
        ? element.Name.Lexical
        : $"the text {Errors.Quote(XmlChars.Trim(((XslText)node).Value))}";

    /// <summary>The error for a node that its parent does not allow where it stands.</summary>
    public static XylemException Misplaced(XslNode node) => node switch
    {
        XslElement { Kind: "include" } => node.Error(ErrorCode.XTSE0170, "xsl:include must be at the top level"),
        XslElement { Kind: "import" } => node.Error(ErrorCode.XTSE0190, "xsl:import must be at the top level"),
        XslElement { Kind: { } kind } when ElementTable.Find(kind) is null =>
            node.Error(ErrorCode.XTSE0010, $"XSLT has no element {Describe(node)}"),
        _ => node.Error(ErrorCode.XTSE0010, $"{Describe(node)} cannot stand here in {node.Parent!.Name.Lexical}"),
    };

    /// <summary>Gives false for an element of which only the fallback counts.</summary>
    private bool CheckOne(XslElement element)
    {
        if (element.Kind is null)
        {
            if (element.Parent?.Kind == "import-schema")
                return false;

            CheckAttributes(element, ElementTable.LiteralResultElement);
            if (SequenceConstructors.IsExtension(element))
                return false;

            CheckContent(element, ElementTable.LiteralResultElement);
            return true;
        }

        if (ElementTable.Find(element.Kind) is not { } syntax)
            return false;

        CheckAttributes(element, syntax);
        if (element.Kind is "variable" or "param")
            CheckVariable(element);
        if (element.Kind == "template" && element["name"] is null && element["visibility"] is { } visibility)
            throw NotAllowed(visibility, ErrorCode.XTSE0500, " without a name");
        CheckContent(element, syntax);
        return true;
    }

    private void CheckStandard(XslAttribute attribute)
    {
        switch (attribute.Name.LocalName)
        {
            case "exclude-result-prefixes" when attribute.Token != "#all":
                CheckPrefixes(attribute, ErrorCode.XTSE0808, ErrorCode.XTSE0809);
                break;
            case "extension-element-prefixes":
                CheckPrefixes(attribute, ErrorCode.XTSE1430, ErrorCode.XTSE1430);
                break;
            case "default-collation":
                contexts.CollationFor(attribute.Owner);
                break;
        }
    }
}
