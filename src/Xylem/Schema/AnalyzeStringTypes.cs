using Xylem.Model;

namespace Xylem.Schema;

/// <summary>
/// The annotations in the result of fn:analyze-string. That result is valid by construction, so no schema is loaded
/// for it: these types have the designators of those in the schema, and so count as the same.
/// </summary>
internal static class AnalyzeStringTypes
{
    public static readonly Annotation Result = Mixed("analyze-string-result-type");
    public static readonly Annotation Match = Mixed("match-type");
    public static readonly Annotation Group = Mixed("group-type");
    public static readonly Annotation NonMatch = new(BuiltInTypes.String);
    public static readonly Annotation GroupNumber = new(BuiltInTypes.PositiveInteger);

    private static Annotation Mixed(string localName)
    {
        var name = new QName(Namespaces.Functions, localName);
        return new(new ComplexType(name, BuiltInTypes.AnyType, ContentKind.Mixed) { Designator = name.Expanded });
    }
}
