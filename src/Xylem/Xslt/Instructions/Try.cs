using Xylem.Binding;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>xsl:try and xsl:catch. Output is always rolled back, since the body's value is computed whole.</summary>
internal static class Try
{
    public static Plan Compile(XslElement element, XslScope scope) => new TryCatch(
        scope.SelectOrContent(element, ErrorCode.XTSE3140, "catch"),
        [.. element.ChildrenOfKind("catch").Select(clause => Catch(clause, scope))]);

    private static CatchClause Catch(XslElement element, XslScope scope)
    {
        var details = ErrorVariables.Create();
        var inner = details.Aggregate(scope, (outer, variable) => outer.With(variable));
        return new CatchClause(
            element["errors"] is { } errors
                ? [.. errors.Tokens.Select(token => CodeTest(token, errors))]
                : [new KindTest(NodeKind.Element)],
            details,
            inner.SelectOrContent(element, ErrorCode.XTSE3150));
    }

    private static KindTest CodeTest(string token, XslAttribute errors) => token switch
    {
        "*" => new(NodeKind.Element),
        ['*', ':', .. var local] => new(NodeKind.Element, null, errors.ResolveName($"Q{{}}{local}").LocalName),
        [.. var start, '*'] when start is [.., ':' or '}'] =>
            new(NodeKind.Element, errors.ResolveName($"{start}any").NamespaceUri),
        _ => new(NodeKind.Element, errors.ResolveName(token)),
    };
}
