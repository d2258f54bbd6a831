using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>
/// xsl:evaluate. What the target expression may see of the stylesheet goes in the call's environment.
/// </summary>
internal static class Evaluate
{
    public static Plan Compile(XslElement element, XslScope scope)
    {
        Plan Operand(string name, SequenceType type, ErrorCode mismatch) => element[name] is { } attribute
            ? Xsl.Convert(scope.Expression(attribute), type, $"the value of {name}", mismatch, attribute.Position)
            : Constant.Empty;

        element.Required("xpath");
        var passed = Variables.Pass(element, scope).Parameters;
        var byName = new MapType(new AtomicItemType(BuiltInTypes.QName), SequenceType.Any);
        var call = scope.CallAt(
            element,
            "evaluate",
            Operand("xpath", SequenceType.String, ErrorCode.XPTY0004),
            Operand("context-item", ItemType.Any.ZeroOrOne, ErrorCode.XTTE3210),
            Operand("namespace-context", ItemType.AnyNode.One, ErrorCode.XTTE3170),
            scope.OptionalTemplate(element["base-uri"]),
            scope.OptionalTemplate(element["schema-aware"]),
            new MapConstructor([.. passed.Select(each => Xsl.Name(each.Name))], [.. passed.Select(each => each.Value)]),
            Operand("with-params", byName.One, ErrorCode.XTTE3165));
        var hidden = PrivateFunctions(scope.Package);
        var functions = call.Environment.Functions.RemoveAll(hidden.Contains);
        call = call with { Environment = call.Environment with { Functions = functions } };
        return Xsl.Convert(
            call, scope.Type(element["as"]), "the result of xsl:evaluate", ErrorCode.XPTY0004, element.Position);
    }

    private static HashSet<DeclaredFunction> PrivateFunctions(PackageCompiler package) =>
    [
        .. package.Source.OfKind("function")
            .Select(declaration => declaration.Element)
            .GroupBy(each => package.Contexts.Symbols.FindFunction(
                Variables.NameOf(each), each.ChildrenOfKind("param").Count())!.Function)
            .Where(rivals => rivals.Last()["visibility"]?.Token is null or "private")
            .Select(rivals => rivals.Key),
    ];
}
