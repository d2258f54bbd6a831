using System.Runtime.InteropServices;
using System.Xml;
using System.Xml.Schema;
using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>Parses a document from its DOCTYPE on with an <see cref="XmlReader"/>, which applies the DTD.</summary>
internal sealed class DtdParser
{
    private const int NodesPerChunk = 1024;

    // Entities may give this many characters, and so many more for each byte of the document.
    private const long EntityAllowance = 20_000_000;
    private const long EntityAllowancePerByte = 10;

    private readonly InputWindow input;
    private readonly ParseOptions options;
    private readonly long allowance;
    private readonly EntityResolver resolver;
    private readonly XmlReader reader;
    private readonly XmlReaderAdapter adapter;
    private readonly Tree? tree;
    private readonly List<string?> entityAtDepth = [];

    public DtdParser(InputWindow input, int offset, Doctype doctype, ParseOptions options, NodeSink sink)
    {
        (this.input, this.options) = (input, options);
        allowance = options.ExpansionLimit
            ?? EntityAllowance + (EntityAllowancePerByte * input.Source.ExpectedLength ?? 0);
        resolver = new EntityResolver(input.Source.BaseUri, options);
        var internalSubset = doctype.ReadInternalSubset(input, ref offset);
        var survey = Survey(internalSubset, doctype.ExternalSubset, offset);
        resolver.PublicIds = survey.PublicIds;
        tree = (sink as TreeBuilder)?.Tree;
        if (survey.UnparsedEntities.Count > 0)
            tree?.UnparsedEntities = survey.UnparsedEntities;
        if (tree is not null && survey.ElementOnlyNames.Count > 0)
            tree.ElementOnlyNames = survey.ElementOnlyNames;
        var validates = options.ValidatesDtd || (options.ValidatesDeclaredElements && survey.DeclaresElements);
        reader = CreateReader(offset, doctype.IsStandalone, validates);
        adapter = new XmlReaderAdapter(reader, sink, options) { Dtd = survey };
    }

    /// <summary>Pushes the events of some more nodes. Gives false after the last.</summary>
    public bool ParseChunk()
    {
        try
        {
            for (var count = 0; count < NodesPerChunk && reader.Read(); count++)
            {
                if (reader.NodeType == XmlNodeType.DocumentType)
                    resolver.IsInDtd = false;
                if (resolver.Loaded.Count > 0 && tree is not null)
                    NoteEntity(tree);
                adapter.CopyNode();
            }

            return !reader.EOF;
        }
        catch (XmlException error)
        {
            throw Translate(error);
        }
        catch (XmlSchemaException error)
        {
            var cure = resolver.SkipNote is { } note ? $"; {note}" : "";
            throw options.Failure.Error(
                $"the document is not valid against its DTD: {error.Message.TrimEnd('.')}{cure}",
                Locate(error.SourceUri, error.LineNumber, error.LinePosition));
        }
        catch (XylemException error) when (error.Location is null)
        {
            error.Location = Locate(null, 0, 0);
            throw;
        }
    }

    private void NoteEntity(Tree built)
    {
        if (reader.NodeType is not (XmlNodeType.Element or XmlNodeType.ProcessingInstruction))
            return;

        CollectionsMarshal.SetCount(entityAtDepth, reader.Depth + 1);
        var outer = reader.Depth > 0 ? entityAtDepth[^2] : null;
        var entity = entityAtDepth[^1] = resolver.Loaded.GetValueOrDefault(reader.BaseURI) ?? outer;
        if (entity != outer)
            (built.EntityUris ??= [])[built.Nodes.Count] = entity!;
    }

    private DtdSurvey Survey(string internalSubset, ExternalId? externalSubset, int offset)
    {
        try
        {
            var survey = new DtdSurvey(new ParameterEntities(resolver.ReadPartOfDtd, allowance));
            survey.Read(new DtdText(internalSubset, input.Source.BaseUri));
            if (externalSubset is not null)
                survey.Read(resolver.ReadPartOfDtd(externalSubset));
            if (externalSubset?.PublicId is { } publicId)
                survey.PublicIds.Add(publicId);
            return survey;
        }
        catch (XylemException error) when (error.Location is null)
        {
            error.Location = input.Locate(offset);
            throw;
        }
    }

    private XmlReader CreateReader(int offset, bool isStandalone, bool validates)
    {
        // The declaration has been read already, but validity depends on what it said.
        var declaration = isStandalone ? "<?xml version='1.0' standalone='yes'?>" : "";
        var (line, column) = input.PlaceOf(offset);
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Parse,
            ValidationType = validates ? ValidationType.DTD : ValidationType.None,
            XmlResolver = resolver,
            MaxCharactersFromEntities = allowance,
            LineNumberOffset = int.CreateSaturating(line - 1),
            LinePositionOffset = int.CreateSaturating(column - 1 - declaration.Length),
        };
        return XmlReader.Create(new WindowReader(input, offset, declaration), settings);
    }

    private XylemException Translate(XmlException error)
    {
        var location = Locate(error.SourceUri, error.LineNumber, error.LinePosition);
        if (resolver.Failure is { } cause)
            return cause.Location is { Line: > 0 } ? cause : options.Failure.Error(cause.Message, location);

        var message = XmlReaderAdapter.CauseOf(error);
        if (message.Contains(nameof(XmlReaderSettings.MaxCharactersFromEntities), StringComparison.Ordinal))
            return ErrorCode.XPDY0130.Error(Mistakes.TooMuchExpansion(allowance), location);

        return options.Failure.Error(WithCure(message), location);
    }

    // The reader has no codes for its errors, so those that have a cure are known by their words.
    private string WithCure(string message) => message.Split('\'') switch
    {
        ["Reference to undeclared entity ", var name, _] => Mistakes.UndeclaredEntity(name, resolver.SkipNote),
        ["An error occurred while parsing EntityName"] or [.., ";", ""] => Mistakes.BareAmpersand,
        _ => message,
    };

    // The reader is given no URI for the document itself, so a URI is that of an external entity.
    private SourceLocation Locate(string? entityUri, int line, int column)
    {
        if (line == 0 && reader is IXmlLineInfo place)
            (entityUri, line, column) = (reader.BaseURI, place.LineNumber, place.LinePosition);
        if (!string.IsNullOrEmpty(entityUri))
            return new SourceLocation(XmlSource.NameOf(entityUri), line, column);

        return input.OffsetOf(line, column) is { } offset
            ? input.Locate(offset)
            : new SourceLocation(input.Source.File, line, column);
    }
}
