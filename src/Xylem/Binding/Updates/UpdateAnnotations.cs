using Xylem.Model;
using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary><c>%updating</c> and <c>%simple</c>, on functions and in function tests.</summary>
internal static class UpdateAnnotations
{
    /// <summary>The one of the two that a list has, or null.</summary>
    public static AnnotationSyntax? Find(
        IReadOnlyList<AnnotationSyntax> annotations,
        NamespaceScope prefixes,
        LanguageFeatures features,
        ErrorCode twice)
    {
        AnnotationSyntax? found = null;
        foreach (var annotation in annotations)
        {
            if (!IsOne(prefixes.Resolve(annotation.Name, Namespaces.XQuery)))
                continue;

            features.RequireUpdates(annotation.Name.Position);
            found = found is null
                ? annotation
                : throw twice.Error($"it is already %{found.Name.LocalName}", annotation.Name.Position);
        }

        return found;
    }

    public static bool IsOne(QName name) =>
        name is { NamespaceUri: Namespaces.XQuery, LocalName: "updating" or "simple" };

    /// <summary>Gives the signature of a function the category that its annotation says.</summary>
    public static FunctionType Apply(AnnotationSyntax? annotation, FunctionType signature, SequenceTypeSyntax? result)
    {
        if (annotation?.Name.LocalName != "updating")
            return signature;

        // The keyword is that of version 1.0, which allows no type at all.
        return result is not null && (annotation.IsKeyword || !signature.Result.Occurrence.AllowsZero)
            ? throw ErrorCode.XUST0028.Error(
                "an updating function gives no value, so it cannot have this result type", annotation.Name.Position)
            : signature with { IsUpdating = true };
    }

    /// <summary>Narrows or widens a function test by its assertion.</summary>
    public static ItemType Assert(AnnotationSyntax assertion, ItemType test) =>
        (assertion.Name.LocalName, assertion.Values) switch
        {
            ("simple", _) or (_, [StringLiteralSyntax { Value: "prohibited" }]) =>
                test is FunctionType ? test : new AssertedFunctionType(test, true, false),
            (_, [] or [StringLiteralSyntax { Value: "allowed" }]) => new AssertedFunctionType(test, true, true),
            (_, [StringLiteralSyntax { Value: "required" }]) => new AssertedFunctionType(test, false, true),
            _ => throw ErrorCode.XPST0003.Error(
                "%updating takes \"allowed\", \"required\" or \"prohibited\"", assertion.Name.Position),
        };
}
