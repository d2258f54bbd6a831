using Xylem.Functions;
using Xylem.Model;
using Xylem.Runtime;
using Xylem.Serialization;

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
    public void Write(string? uri, SerializationParameters parameters, Action<SequenceSink, string?> push)
    {
        var (sink, complete) = uri is null ? ClaimPrincipal(parameters) : Open(uri, parameters);
        try
        {
            push(sink, uri ?? settings.BaseOutputUri);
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

    private (SequenceSink, Action) ClaimPrincipal(SerializationParameters parameters)
    {
        var sink = principal!.Surrender();
        settings.PrincipalFormat?.Invoke(parameters);
        return (sink, NothingToComplete);
    }

    private static void NothingToComplete()
    {
    }

    private (SequenceSink, Action) Open(string uri, SerializationParameters parameters) =>
        written.Add(ResourceUris.Canonical(uri))
            ? settings.Results?.Invoke(uri, parameters)
                ?? (files ??= new ResultFiles(settings.Parsing.Access)).Open(uri, parameters)
            : throw ErrorCode.XTDE1490.Error($"two result documents have the URI {uri}");
}
