using Xylem.Binding;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>xsl:source-document, and the documents of an xsl:merge-source.</summary>
internal static class SourceDocument
{
    public static Plan Compile(XslElement element, XslScope scope)
    {
        var document = Load(scope.Template(element.Required("href")), element, scope);
        var focus = LoopFocus.Over(document);
        return new For(focus, document, scope.InLoop(focus).Content(element));
    }

    /// <summary>The document at a URI, validated as an element asks.</summary>
    public static Plan Load(Plan uri, XslElement element, XslScope scope)
    {
        var environment = scope.Package.Contexts.BinderFor(element).Module.Environment;
        Plan document = new BuiltInCall(Lowering.Unary("doc"), [uri], environment) { Position = element.Position };
        if ((element["validation"] ?? element["type"]) is not null)
            document = Validation.Of(element, scope).Apply(document);
        return scope.Package.Part(AccumulatorDeclarations.Create).Restrict(document, element["use-accumulators"]);
    }
}
