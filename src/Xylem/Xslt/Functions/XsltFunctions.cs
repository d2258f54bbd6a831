using Xylem.Binding;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>The functions that XSLT adds to XPath, as an expression in one element sees them.</summary>
internal sealed class XsltFunctions(XslScope scope, XslElement element) : IHostLanguage
{
    public static bool Has(QName name, int arity) => name.NamespaceUri == Namespaces.Functions && name.LocalName switch
    {
        "current" or "current-group" or "current-grouping-key" or "current-merge-key" or "current-output-uri"
            or "available-system-properties" => arity == 0,
        "current-merge-group" or "copy-of" or "snapshot" => arity is 0 or 1,
        "accumulator-before" or "accumulator-after" or "regex-group" or "system-property" or "element-available"
            or "type-available" or "stream-available" => arity == 1,
        "document" or "function-available" or "unparsed-entity-uri" or "unparsed-entity-public-id" => arity is 1 or 2,
        "key" => arity is 2 or 3,
        _ => false,
    };

    /// <summary>True for those of XSLT's functions that a static expression cannot call.</summary>
    public static bool NeedsTransformation(QName name) => (Has(name, 0) || Has(name, 1) || Has(name, 2))
        && name.LocalName is not ("system-property" or "available-system-properties" or "element-available"
            or "function-available" or "type-available");

    public CallTarget? FindFunction(QName name, int arity, Scope inner, SourcePosition at)
    {
        if (scope.Package.IsStatic && NeedsTransformation(name))
            return null;

        if (Override.Named(name, "function", element, scope.Package)?.OriginalFunction is { } original
            && original.Signature.Parameters.Length == arity)
        {
            return new(original.Name, original.Signature, given => new DeclaredCall(original, [.. given]).At(at));
        }

        var site = new FunctionSite(name, scope, element, inner, at);
        return (name.NamespaceUri == Namespaces.Functions ? name.LocalName : null, arity) switch
        {
            ("current", 0) => site.Target([], ItemType.Any.One, _ => Current(inner, at)),
            ("current-output-uri", 0) => site.Supported(0, scope.Context),
            _ => InstructionFunctions.Find(site, arity)
                ?? RuleInstructions.FindFunction(site, arity)
                ?? GeneralFunctions.Find(site, arity),
        };
    }

    private Plan Current(Scope inner, SourcePosition at)
    {
        var focus = scope.Current ?? scope.Focus;
        var item = inner.IsInReference ? Constant.Empty : focus.OrEmpty(focus.Item(at));
        return Check.Of(item.At(at), ItemType.Any.One, "the current item", ErrorCode.XTDE1360);
    }
}
