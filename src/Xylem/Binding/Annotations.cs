using Xylem.Model;
using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>Checks annotations. Only <c>%public</c>, <c>%private</c> and those of updates have an effect.</summary>
internal static class Annotations
{
    /// <summary>Checks those of a declaration, and tells whether they make it private.</summary>
    public static bool ArePrivate(IReadOnlyList<AnnotationSyntax> annotations, NamespaceScope prefixes, ErrorCode twice)
    {
        string? visibility = null;
        foreach (var annotation in annotations)
        {
            if (!IsVisibility(annotation, prefixes))
                continue;
            if (visibility is not null)
                throw twice.Error($"the declaration is already %{visibility}", annotation.Name.Position);
            visibility = annotation.Name.LocalName;
        }

        return visibility == "private";
    }

    /// <summary>Checks the names of the assertions in a function test.</summary>
    public static void CheckAssertions(IReadOnlyList<AnnotationSyntax> assertions, NamespaceScope prefixes)
    {
        foreach (var assertion in assertions)
            IsVisibility(assertion, prefixes);
    }

    public static void CheckInline(IReadOnlyList<AnnotationSyntax> annotations, NamespaceScope prefixes)
    {
        foreach (var annotation in annotations)
        {
            if (IsVisibility(annotation, prefixes))
                throw ErrorCode.XQST0125.Error("an inline function has no visibility", annotation.Name.Position);
        }
    }

    private static bool IsVisibility(AnnotationSyntax annotation, NamespaceScope prefixes)
    {
        var name = prefixes.Resolve(annotation.Name, Namespaces.XQuery);
        if (name is { NamespaceUri: Namespaces.XQuery, LocalName: "public" or "private" })
            return true;

        return Names.IsReserved(name.NamespaceUri) && !UpdateAnnotations.IsOne(name)
            ? throw ErrorCode.XQST0045.Error(
                $"the annotation %{annotation.Name} is in the reserved namespace {name.NamespaceUri}",
                annotation.Name.Position)
            : false;
    }
}
