using Xylem.Emit;
using Xylem.Model;
using Xylem.Optimizer;
using Xylem.Runtime;
using Xylem.Serialization;
using Xylem.Streaming;

namespace Xylem.Xslt;

/// <summary>
/// A compiled stylesheet, which any number of threads may run. To run it, evaluate or push
/// <see cref="ExecutableFor"/> with the settings of <see cref="SettingsFor"/>.
/// </summary>
internal sealed class Stylesheet
{
    private readonly Dictionary<(InvocationKind, QName?, int, bool?), Executable> executables = [];
    private readonly SourcePreparation preparation;

    public Stylesheet(Node principal, XsltSettings settings)
    {
        Package = new PackageLinker(settings).Compile(principal);
        Package.Program.ContextValue = GlobalContextItem.Value(Package);
        preparation = SourcePreparation.Of(Package);
    }

    public PackageCompiler Package { get; }

    /// <summary>What the unnamed output definition says. A <see cref="ResultSerializer"/> adds the defaults.</summary>
    public SerializationParameters Serialization => OutputDefinitions.Of(Package).Unnamed.Parameters;

    /// <summary>Strips a source document of space and annotations. The host does so for those that it passes.</summary>
    public Node Prepare(Node source) => preparation.Apply(source);

    /// <summary>Applies templates to a source; without one, calls xsl:initial-template if there is one.</summary>
    public Invocation DefaultInvocation(bool hasSource) => new(
        !hasSource && Package.NamedTemplates.ContainsKey(new QName(Namespaces.Xslt, "initial-template"))
            ? InvocationKind.CallTemplate
            : InvocationKind.ApplyTemplates);

    /// <summary>The program whose value is the principal result. It is made once for each place to start.</summary>
    public Executable ExecutableFor(Invocation invocation)
    {
        var key = (invocation.Kind, invocation.Name, invocation.Arguments.Count, invocation.BuildsTree);
        lock (executables)
            return executables.GetValueOrDefault(key) ?? (executables[key] = Link(invocation));
    }

    /// <summary>
    /// Adds what an invocation passes to settings whose variables are the stylesheet parameters and the global context
    /// item.
    /// </summary>
    public ExecutionSettings SettingsFor(Invocation invocation, ExecutionSettings settings) => settings with
    {
        Variables = (name, type) => EntryPoint.Passed(invocation, name) ?? settings.Variables?.Invoke(name, type),
        Packages = Package.Settings.Packages,
        Circularity = ErrorCode.XTDE0640,
        Stripping = preparation.Function,
        LibraryStripping = Package.Program.Preparations,
    };

    /// <summary>
    /// A sink for the principal result. Make its <c>Reformat</c> the <see cref="ExecutionSettings.PrincipalFormat"/>.
    /// </summary>
    /// <param name="create">Makes the serializer, once the method is known.</param>
    /// <param name="overrides">The host's parameters, which win over those of the stylesheet.</param>
    public ResultSerializer SerializerFor(
        Func<SerializationParameters, Serializer> create, SerializationParameters? overrides = null) =>
        new(Serialization, create, overrides) { MayChooseXhtml = !Package.Source.Root.IsBackwardsCompatible };

    private Executable Link(Invocation invocation)
    {
        var settings = Package.Settings.Compiling;
        var plan = Package.Program.Build(EntryPoint.Compile(invocation, Package), Serialization);
        plan = settings.Optimizes ? PlanOptimizer.Optimize(plan) : plan;
        return new(Pipelines.ForEndless(plan), tiering: IlCompiler.TieringFor(settings.Backend)) { Plan = plan };
    }
}
