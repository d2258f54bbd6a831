using System.Xml;
using Xylem.Model;
using Xylem.PlanFiles;
using Xylem.Runtime;
using Xylem.Updates;

namespace Xylem;

/// <summary>A prepared program. It is immutable, and can run any number of times on any number of threads.</summary>
public abstract class XylemExecutable
{
    private protected XylemExecutable(PreparedProgram program) => Prepared = program;

    /// <summary>The variables that the static context declares, and those that the program declares external.</summary>
    public IReadOnlyList<ExternalVariable> ExternalVariables => Prepared.ExternalVariables;

    /// <summary>The functions that the static context declares, and those that the program declares external.</summary>
    public IReadOnlyList<ExternalFunction> ExternalFunctions => Prepared.ExternalFunctions;

    /// <summary>Whether the program only computes a value, or has effects.</summary>
    public ExecutableKind Kind => Prepared.Executable.Plan.Body switch
    {
        Plans.Script => ExecutableKind.Sequential,
        ApplyUpdates => ExecutableKind.Updating,
        _ => ExecutableKind.Simple,
    };

    internal PreparedProgram Prepared { get; }

    /// <summary>Gives the result, which is lazy: the program runs, and raises its errors, when that is read.</summary>
    /// <param name="contextItem">The context item, or null for none.</param>
    /// <param name="dynamics">The dynamic context, or null for the default one.</param>
    public XdmSequence Execute(XdmItem? contextItem = null, DynamicContext? dynamics = null) =>
        new(new HostExecution(Prepared, contextItem?.Value ?? default, dynamics?.State ?? DynamicState.Default));

    /// <summary>Gives the lazy result for no context item.</summary>
    public XdmSequence Execute(DynamicContext dynamics) => Execute(null, dynamics);

    /// <summary>
    /// Runs the program now, and gives the trees that it has updated. The documents that it read stay as they were,
    /// and no file is written but by <c>fn:put</c>.
    /// </summary>
    /// <param name="contextItem">The context item, or null for none.</param>
    /// <param name="dynamics">The dynamic context, or null for the default one.</param>
    public IReadOnlyList<UpdatedDocument> Update(XdmItem? contextItem = null, DynamicContext? dynamics = null)
    {
        List<UpdatedDocument> documents = [];
        var state = dynamics?.State ?? DynamicState.Default;
        var execution = new HostExecution(Prepared, contextItem?.Value ?? default, state)
        {
            Updated = outcome =>
            {
                DocumentStore.Write(outcome.Puts);
                documents.AddRange(outcome.Trees.Select(tree => new UpdatedDocument(tree)));
            },
        };
        new SequenceSource(execution, Sequence.Empty).Evaluate();
        return documents;
    }

    /// <summary>
    /// Gives the lazy result for an XML document that is read as the result is, in as little memory as the program
    /// allows. The result can be read once. A node in it has all its content, but only parts of its ancestors.
    /// </summary>
    /// <param name="document">
    /// The context item, in any encoding and perhaps compressed with gzip. It stays open.
    /// </param>
    /// <param name="dynamics">The dynamic context, or null for the default one.</param>
    /// <param name="options">How to read the document. Schema validation and locations need all of it at once.</param>
    public XdmSequence ExecuteStreaming(
        Stream document, DynamicContext? dynamics = null, DocumentOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(document);
        return ExecuteOn(Prepared.Loader.Streamed(document, options), dynamics);
    }

    /// <summary>Does the same for all that a reader has left, or for the element that it stands on.</summary>
    public XdmSequence ExecuteStreaming(
        XmlReader document, DynamicContext? dynamics = null, DocumentOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(document);
        return ExecuteOn(Prepared.Loader.Streamed(document, options), dynamics);
    }

    /// <summary>Says, a line each, what <c>ExecuteStreaming</c> streams and builds, or what prevents it.</summary>
    public string ExplainStreaming() =>
        string.Join('\n', Prepared.Variant(streamsContext: true, copiesResults: true).Item2.Explain());

    /// <summary>Gives the optimized plan as XML: for a query, the text that <see cref="SavePlan"/> writes.</summary>
    public string Explain()
    {
        using var text = new StringWriter();
        if (Prepared.Stylesheet is null)
            PlanFile.Write(Prepared.Executable.Plan, text);
        else
            PlanFile.ExplainStylesheet(Prepared.Executable.Plan, text);
        return text.ToString();
    }

    /// <summary>
    /// Writes the plan as XML in UTF-8, with its modules and schemas. This and every later release can load it with
    /// <see cref="XylemEngine.LoadPlan(Stream, StaticContext)"/>.
    /// </summary>
    /// <param name="stream">Where to write. It stays open.</param>
    /// <exception cref="NotSupportedException">The program is a stylesheet.</exception>
    public void SavePlan(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        if (Prepared.Stylesheet is not null)
            throw new NotSupportedException("The plan of a stylesheet cannot be saved.");
        PlanFile.Write(Prepared.Executable.Plan, stream);
    }

    private XdmSequence ExecuteOn(StreamedInput input, DynamicContext? dynamics) =>
        new(new HostExecution(Prepared, default, dynamics?.State ?? DynamicState.Default) { Input = input });
}

/// <summary>A prepared XQuery main module.</summary>
public sealed class XQueryExecutable : XylemExecutable
{
    internal XQueryExecutable(PreparedProgram program)
        : base(program)
    {
    }
}

/// <summary>A prepared XPath expression.</summary>
public sealed class XPathExecutable : XylemExecutable
{
    internal XPathExecutable(PreparedProgram program)
        : base(program)
    {
    }
}

/// <summary>A program from a plan file, which is the same whatever language it was written in.</summary>
internal sealed class LoadedExecutable(PreparedProgram program) : XylemExecutable(program);

/// <summary>The categories of expression that the XQuery Update Facility and Scripting Extension define.</summary>
public enum ExecutableKind
{
    /// <summary>It computes a value and changes nothing.</summary>
    Simple,

    /// <summary>It gives updates, which are applied at its end.</summary>
    Updating,

    /// <summary>It has effects that its own later steps can see.</summary>
    Sequential,
}
