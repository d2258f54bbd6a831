using System.Text;
using Xylem.Model;

namespace Xylem.Serialization;

/// <summary>The html output method, for HTML 4 and HTML5. An element that is not HTML is written as XML.</summary>
internal sealed class HtmlMethod : HtmlFamilyMethod
{
    // The depth of the outermost open script or style element, within which nothing is escaped.
    private int? rawDepth;

    public HtmlMethod(OutputBuffer output, SerializationParameters parameters)
        : base(output, parameters, declaration: null, new HtmlRules(parameters, isXhtml: false)) =>
        NeedsOneRoot = false;

    private bool InIsland => Depth > 0 && Rules.NameOf(Current.Name) is null;

    public override void StartElement(QName name, NamespaceScope scope, Annotation? annotation = null)
    {
        base.StartElement(name, scope);
        if (Rules.NameOf(name) is "script" or "style")
            rawDepth ??= Depth;
    }

    public override void Attribute(QName name, ReadOnlySpan<byte> value, Annotation? annotation = null)
    {
        CheckCharacters(value);
        if (IsMinimized(name, value))
        {
            Output.Write(' ');
            Output.Write(name.LexicalUtf8);
        }
        else
        {
            WriteAttribute(
                name, value, Depth > rawDepth ? Escaping.None : InIsland ? AttributeEscaping : HtmlEscaping.Attribute);
        }
    }

    public override void EndElement()
    {
        if (rawDepth == Depth)
            rawDepth = null;
        Close(!InStartTag ? default : InIsland ? "/>"u8 : Rules.IsVoid(Current.Name) ? ">"u8 : default);
    }

    public override void Text(ReadOnlySpan<byte> text)
    {
        CheckCharacters(text);
        if (rawDepth is null && IsInCdataElement() && InIsland)
        {
            base.Text(text);
        }
        else
        {
            BeginText(text);
            Characters.Write(text, rawDepth is null ? HtmlEscaping.Text : Escaping.None);
        }
    }

    // A reader of HTML takes "<!-->" and "<!--->" for whole comments, and so would take the rest for markup.
    public override void Comment(ReadOnlySpan<byte> text) =>
        base.Comment(text.StartsWith(">"u8) || text.StartsWith("->"u8) ? [(byte)' ', .. text] : text);

    public override void ProcessingInstruction(QName target, ReadOnlySpan<byte> text)
    {
        if (text.Contains((byte)'>'))
            throw ErrorCode.SERE0015.Error($"in HTML, \">\" would end the processing instruction {target} too soon");

        BeginInstruction(target, text);
        Output.Write('>');
    }

    protected override string? DoctypeFor(QName root) =>
        Doctype != default || NeedsHtml5Doctype(root) ? Doctype.Declare("html") : null;

    protected override void WriteLiteral(ReadOnlySpan<byte> text)
    {
        CheckCharacters(text);
        Output.Write(Characters.Normalize(text));
    }

    private bool IsMinimized(QName name, ReadOnlySpan<byte> value) => name.NamespaceUri.Length == 0
        && Ascii.EqualsIgnoreCase(value, name.LocalName)
        && HtmlVocabulary.IsBooleanAttribute(HtmlRules.Fold(name.LocalName))
        && !InIsland;

    private void CheckCharacters(ReadOnlySpan<byte> text)
    {
        if (!Rules.IsHtml5)
            HtmlEscaping.CheckHtml4(text);
    }
}
