using Xylem.Functions;
using Xylem.Model;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>The final results of one transformation that uses xsl:result-document.</summary>
internal sealed class FinalResults(Execution execution) : IDisposable
{
    private readonly ExecutionSettings settings = execution.Settings;
    private readonly HashSet<string> written = [];
    private ImplicitResult? principal;
    private ResultFiles? files;

    public static FinalResults Of(Execution execution) => execution.Service(run => new FinalResults(run));

    /// <summary>Gives the sink for what no xsl:result-document holds.</summary>
    public SequenceSink OpenPrincipal(SequenceSink sink) =>
        principal = new ImplicitResult(sink, settings.BaseOutputUri);

    /// <summary>Writes the result at an absolute URI, or for null the principal one.</summary>
    public void Write(string? uri, OutputDefinition definition, Operator content, Frame frame)
    {
        var (sink, complete) = uri is null ? ClaimPrincipal(definition) : Open(uri, definition);
        try
        {
            ResultTrees.Push(
                content, frame, sink, definition.BuildsTree, definition.ItemSeparator, uri ?? settings.BaseOutputUri);
            complete();
        }
        catch (XylemException) when (uri is not null && Abandon(uri))
        {
            throw;
        }
    }

    /// <summary>Ends a transformation that has had no error.</summary>
    public void Finish()
    {
        if (written.FirstOrDefault(DocumentPool.Of(execution).HasRead) is { } uri)
            throw ErrorCode.XTDE1500.Error($"the transformation both reads and writes {uri}");

        principal!.Finish();
        files?.Commit();
    }

    public void Dispose() => files?.Dispose();

    // An xsl:catch may write the same result in another way.
    private bool Abandon(string uri)
    {
        written.Remove(ResourceUris.Canonical(uri));
        return false;
    }

    private (SequenceSink, Action) ClaimPrincipal(OutputDefinition definition)
    {
        var sink = principal!.Surrender();
        settings.PrincipalFormat?.Invoke(definition.Parameters);
        return (sink, static () => { });
    }

    private (SequenceSink, Action) Open(string uri, OutputDefinition definition) =>
        written.Add(ResourceUris.Canonical(uri))
            ? settings.Results?.Invoke(uri, definition.Parameters)
                ?? (files ??= new ResultFiles(settings.Parsing.Access)).Open(uri, definition.Parameters)
            : throw ErrorCode.XTDE1490.Error($"two result documents have the URI {uri}");
}
