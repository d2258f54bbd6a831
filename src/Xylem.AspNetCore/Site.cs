using Microsoft.Extensions.Logging;
using Xylem.Contexts;
using Xylem.Parsing;

namespace Xylem.AspNetCore;

/// <summary>What all the modules of a served folder, and all requests to them, share.</summary>
internal sealed class Site
{
    public Site(string folder, XylemOptions options, ILogger logger, VariablesBroker broker)
    {
        (Options, Logger, Folder) = (options, logger, new ConfinedFolder(folder));
        Engine = new XylemEngine
        {
            Resources = new ResourcePolicy
            {
                AllowNetwork = options.AllowNetwork,
                AllowEnvironment = false,
                Guard = new FolderGuard(Folder, admitsSources: false),
            },
        };
        SourceAccess = Engine.Loader.Access with { Guard = new FolderGuard(Folder, admitsSources: true) };
        (Broker, Dynamics) = (broker, new DynamicContext().UseBroker(broker));
    }

    public XylemOptions Options { get; }

    public ILogger Logger { get; }

    public ConfinedFolder Folder { get; }

    public XylemEngine Engine { get; }

    /// <summary>For imports. What a running query reads could end in a response, so it has less.</summary>
    public ResourceAccess SourceAccess { get; }

    public VariablesBroker Broker { get; }

    public DynamicContext Dynamics { get; }

    public DocumentCache Documents { get; } = new();

    /// <summary>Held by an updating function from its first read to its last write, so that none is lost.</summary>
    public SemaphoreSlim Writer { get; } = new(1);
}
