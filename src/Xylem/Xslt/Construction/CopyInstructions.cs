using Xylem.Binding;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>xsl:copy and xsl:copy-of.</summary>
internal static class CopyInstructions
{
    public static Plan Copy(XslElement element, XslScope scope)
    {
        var at = element.Position;
        if (element["select"] is not { } select)
        {
            var item = scope.Focus.OrEmpty(scope.Focus.Item(at));
            var role = $"the context item of {element.Name.Lexical}";
            return Copy(Check.Of(item, item.Type.ItemType.One, role, ErrorCode.XTTE0945).At(at), element, scope);
        }

        var selected = scope.Expression(select);
        var input = Check.Of(selected, selected.Type.ItemType.ZeroOrOne, "what is copied", ErrorCode.XTTE3180).At(at);
        var focus = LoopFocus.Over(input);
        return new For(focus, input, Copy(focus.Item.At(at), element, scope.InLoop(focus)));
    }

    public static Plan CopyOf(XslElement element, XslScope scope)
    {
        var validation = Validation.Of(element, scope);
        var input = scope.Expression(element.Required("select"));
        return element.Flag("copy-accumulators")
            ? scope.Package.Part(AccumulatorDeclarations.Create).Carry(input, Copies)
            : Copies(input);

        Plan Copies(Plan items) =>
            validation.Apply(new DeepCopy(items, ElementInstructions.ModesOf(element, validation), element.BaseUri));
    }

    private static Plan Copy(Plan item, XslElement element, XslScope scope)
    {
        var validation = Validation.Of(element, scope);
        return validation.Apply(new ShallowCopy(
            item,
            Xsl.Sequence(AttributeSets.Of(scope.Package).Use(element, scope)),
            scope.Content(element),
            ElementInstructions.ModesOf(element, validation)));
    }
}
