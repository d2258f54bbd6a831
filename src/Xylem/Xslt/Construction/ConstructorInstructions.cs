using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>The instructions that make nodes.</summary>
internal static class ConstructorInstructions
{
    /// <summary>The modes of a node that strips the types of its content, which is the default.</summary>
    public const ConstructionModes Stripping =
        ConstructionModes.Xslt | ConstructionModes.PreserveNamespaces | ConstructionModes.InheritNamespaces;

    /// <summary>Sets the schemas and the decimal formats of a package, before anything else is compiled.</summary>
    public static void Prepare(PackageCompiler package)
    {
        SchemaImports.Declare(package);
        DecimalFormats.Declare(package);
        ResultNamespaces.Of(package);
        AttributeSets.Of(package);
    }

    /// <summary>Gives null for another instruction, and for an extension instruction.</summary>
    public static Plan? Compile(XslElement element, XslScope scope) => element.Kind switch
    {
        null => SequenceConstructors.IsExtension(element) ? null : ElementInstructions.Literal(element, scope),
        "element" => ElementInstructions.Computed(element, scope),
        "document" => ElementInstructions.Document(element, scope),
        "copy" => CopyInstructions.Copy(element, scope),
        "copy-of" => CopyInstructions.CopyOf(element, scope),
        "text" => UnescapedText.IfAsked(element, scope, LeafInstructions.Text(element, scope)),
        "value-of" => UnescapedText.IfAsked(element, scope, LeafInstructions.ValueOf(element, scope)),
        "attribute" => LeafInstructions.Attribute(element, scope),
        "comment" => LeafInstructions.Comment(element, scope),
        "processing-instruction" => LeafInstructions.ProcessingInstruction(element, scope),
        "namespace" => LeafInstructions.Namespace(element, scope),
        _ => null,
    };

    public static Plan Text(XslText text, XslScope scope) => TextConstructor.Of(LeafInstructions.Value(text, scope));

    /// <summary>A new document node, by the rules of XSLT, with the base URI of an element.</summary>
    public static Plan Document(Plan content, XslElement element) =>
        new DocumentConstructor(content, Stripping | ConstructionModes.PreserveTypes, element.BaseUri);
}
