using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

internal static class ConstructorInstructions
{
    /// <summary>Sets the schemas and the decimal formats of a package, before anything else is compiled.</summary>
    public static void Prepare(PackageCompiler package)
    {
    }

    /// <summary>Gives null for another instruction, and for an extension instruction.</summary>
    public static Plan? Compile(XslElement element, XslScope scope) => null;

    public static Plan Text(XslText text, XslScope scope) =>
        new LeafConstructor(NodeKind.Text, null, Constant.Of(text.Value));

    /// <summary>A new document node, by the rules of XSLT, with the base URI of an element.</summary>
    public static Plan Document(Plan content, XslElement element) =>
        new DocumentConstructor(content, ConstructionModes.Default, element.BaseUri);
}
