using Xylem.Model;

namespace Xylem.Xslt;

/// <summary>The rules by which an overriding component must look like the one that it overrides.</summary>
internal sealed class Signatures(Component overriding, Component overridden)
{
    public static void RequireCompatible(Component overriding, Component overridden)
    {
        if (new Signatures(overriding, overridden).Difference(overriding.Element, overridden.Element) is { } what)
            throw overriding.Element.Error(ErrorCode.XTSE3070, $"{overriding.Id} differs from its original in {what}");
    }

    private static string NewEachTime(XslElement function) => function["new-each-time"] is { } attribute
        ? XslAttribute.BooleanOf(attribute.Value)?.ToString() ?? attribute.Token
        : bool.TrueString;

    private static SequenceType? TypeOf(XslElement? element, Component owner) =>
        owner.Package.GlobalScope.Type(element?["as"]);

    private static XslElement? Parameter(XslElement template, XslElement like) =>
        template.ChildrenOfKind("param").FirstOrDefault(each => Variables.NameOf(each) == Variables.NameOf(like));

    private string? Difference(XslElement mine, XslElement theirs) => !HaveOneType(mine, theirs, SequenceType.Any)
        ? "its type"
        : mine.Kind switch
        {
            "attribute-set" when theirs.Flag("streamable") && !mine.Flag("streamable") => "being streamable",
            "function" when NewEachTime(mine) != NewEachTime(theirs) => "new-each-time",
            "function" => mine.ChildrenOfKind("param").Zip(theirs.ChildrenOfKind("param"))
                .All(pair => HaveOneType(pair.First, pair.Second, SequenceType.Any))
                ? null
                : "the type of a parameter",
            "template" => TemplateDifference(mine, theirs),
            _ => null,
        };

    private string? TemplateDifference(XslElement mine, XslElement theirs)
    {
        var changed = theirs.ChildrenOfKind("param").FirstOrDefault(old => !IsKept(Parameter(mine, old), old))
            ?? mine.ChildrenOfKind("param")
                .FirstOrDefault(own => own.Flag("required") && Parameter(theirs, own) is null);
        if (changed is not null)
            return $"the parameter ${changed.Required("name").Token}";

        var item = mine.ChildrenOfKind("context-item").FirstOrDefault();
        var oldItem = theirs.ChildrenOfKind("context-item").FirstOrDefault();
        return (item?["use"]?.Token ?? "optional") == (oldItem?["use"]?.Token ?? "optional")
            && HaveOneType(item, oldItem, ItemType.Any.One)
            ? null
            : "its context item";
    }

    private bool IsKept(XslElement? mine, XslElement theirs) => mine is null
        ? theirs.Flag("tunnel")
        : mine.Flag("tunnel") == theirs.Flag("tunnel") && HaveOneType(mine, theirs, SequenceType.Any)
            && (mine.Flag("tunnel") || mine.Flag("required") == theirs.Flag("required"));

    private bool HaveOneType(XslElement? mine, XslElement? theirs, SequenceType otherwise)
    {
        var (first, second) = (TypeOf(mine, overriding) ?? otherwise, TypeOf(theirs, overridden) ?? otherwise);
        return first.IsSubtypeOf(second) && second.IsSubtypeOf(first);
    }
}
