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
        var passed = Variables.Pass(element, scope, ErrorCode.XTTE0590).Parameters;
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
        var functions = call.Environment.Functions.RemoveAll(function => IsPrivate(function, scope.Package));
        call = call with { Environment = call.Environment with { Functions = functions } };
        return Xsl.Convert(
            call, scope.Type(element["as"]), "the result of xsl:evaluate", ErrorCode.XPTY0004, element.Position);
    }

    private static bool IsPrivate(DeclaredFunction function, PackageCompiler package)
    {
        var id = new ComponentId("function", function.Name, function.Signature.Parameters.Length);
        return package.Components.Find(id) is not null
            && package.Components.VisibilityOf(id) is Visibility.Private or Visibility.Hidden;
    }
}
