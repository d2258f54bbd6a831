using Xylem.Model;

namespace Xylem.Serialization;

/// <summary>The xml output method, which the xhtml and html methods vary. It allocates nothing for a node.</summary>
internal class XmlMethod : DocumentWriter
{
    private readonly string? declaration;
    private readonly List<QName> cdataElements;
    private readonly XmlEscaping textEscaping;
    private readonly bool undeclaresPrefixes;

    // The adaptive method shows what it can, where the others raise an error.
    private readonly bool isLenient;
    private OpenElement[] open = new OpenElement[8];
    private bool hasElement;

    public XmlMethod(
        OutputBuffer output, SerializationParameters parameters, string? declaration, HtmlRules? html = null)
    {
        (Output, Html, this.declaration) = (output, html, declaration);
        Characters = new CharacterExpander(output, parameters);
        Doctype = Doctype.Of(parameters);
        NeedsOneRoot = Doctype.SystemId is not null || parameters.Flag(Parameter.Standalone) is not null;
        cdataElements = parameters.Names(Parameter.CdataSectionElements);

        var isXml11 = parameters[Parameter.Version] == "1.1";
        textEscaping = XmlEscaping.ForText(isXml11);
        AttributeEscaping = XmlEscaping.ForAttributes(isXml11);
        undeclaresPrefixes = isXml11 && parameters.Flag(Parameter.UndeclarePrefixes) == true;
        isLenient = parameters.Method == "adaptive";
        open[0].Scope = NamespaceScope.Empty;
    }

    public HtmlRules? Html { get; }

    /// <summary>Puts the XML declaration and the doctype on lines of their own.</summary>
    public bool BreaksProlog { get; set; }

    protected OutputBuffer Output { get; }

    protected CharacterExpander Characters { get; }

    protected XmlEscaping AttributeEscaping { get; }

    protected Doctype Doctype { get; }

    /// <summary>True if the parameters make the output a document, and not just a parsed entity.</summary>
    protected bool NeedsOneRoot { get; init; }

    /// <summary>True if there is text other than white space outside all elements.</summary>
    protected bool HasLooseText { get; private set; }

    /// <summary>True until the start tag of the current element has been ended.</summary>
    protected bool InStartTag { get; private set; }

    protected int Depth { get; private set; }

    protected ref OpenElement Current => ref open[Depth];

    protected NamespaceDeclarations Declarations =>
        field ??= new NamespaceDeclarations(Output, Characters, AttributeEscaping, undeclaresPrefixes);

    public override void Begin()
    {
        hasElement = HasLooseText = false;
        if (declaration is not null)
            WriteProlog(declaration);
    }

    public override void End()
    {
    }

    public void BreakLine(int level)
    {
        EndStartTag();
        Output.WriteLine(level);
    }

    public override void StartElement(QName name, NamespaceScope scope, Annotation? annotation = null)
    {
        var parent = Current.Scope;
        BeginStartTag(name, scope);
        if (scope != parent)
        {
            Current.Mark = Declarations.Mark;
            Declarations.Declare(scope, parent);
        }
    }

    public override void Attribute(QName name, ReadOnlySpan<byte> value, Annotation? annotation = null)
    {
        BeginAttribute(name);
        Characters.Write(value, AttributeEscaping);
        Output.Write('"');
    }

    public override void EndElement() => Close(InStartTag ? "/>"u8 : default);

    public override void Text(ReadOnlySpan<byte> text)
    {
        if (text.IsEmpty)
            return;

        BeginText(text);
        if (cdataElements.Count > 0 && IsInCdataElement())
            CdataSections.Write(Characters.Normalize(text), Output, textEscaping);
        else
            Characters.Write(text, textEscaping);
    }

    public override void UnescapedText(ReadOnlySpan<byte> text)
    {
        EndStartTag();
        Output.Write(Characters.Normalize(text));
    }

    public override void Comment(ReadOnlySpan<byte> text)
    {
        EndStartTag();
        Output.Write("<!--"u8);
        WriteLiteral(text);
        Output.Write("-->"u8);
    }

    public override void ProcessingInstruction(QName target, ReadOnlySpan<byte> text)
    {
        BeginInstruction(target, text);
        Output.Write("?>"u8);
    }

    /// <summary>The document type declaration that precedes the first element, or null.</summary>
    protected virtual string? DoctypeFor(QName root) => Doctype.SystemId is null ? null : Doctype.Declare(root.Lexical);

    protected virtual void WriteLiteral(ReadOnlySpan<byte> text)
    {
        textEscaping.CheckLiteral(text);
        if (isLenient && Output.OutputEncoding.IndexOfMissing(text, out _) >= 0)
            Characters.Escape(Characters.Normalize(text), textEscaping);
        else
            Output.Write(Characters.Normalize(text));
    }

    protected bool IsInCdataElement() => Depth > 0 && cdataElements.Contains(Current.Name);

    protected void BeginStartTag(QName name, NamespaceScope scope)
    {
        EndStartTag();
        if (Depth == 0)
            BeginRoot(name);
        if (++Depth == open.Length)
            Array.Resize(ref open, 2 * open.Length);

        Current = new OpenElement { Name = name, Scope = scope, Mark = -1 };
        Output.Write('<');
        Output.Write(name.LexicalUtf8);
        InStartTag = true;
    }

    protected void BeginAttribute(QName name)
    {
        Output.Write(' ');
        Output.Write(name.LexicalUtf8);
        Output.Write("=\""u8);
    }

    protected void BeginText(ReadOnlySpan<byte> text)
    {
        EndStartTag();
        if (Depth > 0)
            return;
        if (NeedsOneRoot)
            throw NotOneRoot("text outside the root element");
        HasLooseText = HasLooseText || text.ContainsAnyExcept(" \t\r\n"u8);
    }

    protected void BeginInstruction(QName target, ReadOnlySpan<byte> text)
    {
        EndStartTag();
        Output.Write("<?"u8);
        Output.Write(target.LexicalUtf8);
        if (!text.IsEmpty)
            Output.Write(' ');
        WriteLiteral(text);
    }

    /// <summary>Ends the current element with the given end of its start tag, or else with an end tag.</summary>
    protected void Close(ReadOnlySpan<byte> minimized)
    {
        ref var element = ref Current;
        if (minimized.IsEmpty)
        {
            Output.Write(InStartTag ? "></"u8 : "</"u8);
            Output.Write(element.Name.LexicalUtf8);
            Output.Write('>');
        }
        else
        {
            Output.Write(minimized);
        }

        if (element.Mark >= 0)
            Declarations.Restore(element.Mark);
        InStartTag = false;
        Depth--;
    }

    private static XylemException NotOneRoot(string found) =>
        ErrorCode.SEPM0004.Error($"doctype-system and standalone need a well-formed document, but there is {found}");

    private void EndStartTag()
    {
        if (InStartTag)
            Output.Write('>');
        InStartTag = false;
    }

    private void BeginRoot(QName name)
    {
        if (hasElement && NeedsOneRoot)
            throw NotOneRoot("more than one root element");
        if (!hasElement && DoctypeFor(name) is { } doctype)
            WriteProlog(doctype);
        hasElement = true;
    }

    private void WriteProlog(string markup)
    {
        Output.Write(markup);
        if (BreaksProlog)
            Output.Write('\n');
    }

    protected struct OpenElement
    {
        public QName Name;
        public NamespaceScope Scope;

        /// <summary>The state of the namespace declarations before this element, or -1 if it can have none.</summary>
        public int Mark;
    }
}
