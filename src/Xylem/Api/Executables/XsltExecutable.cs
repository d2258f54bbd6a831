using Xylem.Xslt;

namespace Xylem;

/// <summary>
/// A prepared stylesheet. <see cref="XylemExecutable.Execute(XdmItem, DynamicContext)"/> applies templates to the
/// context item, or without one calls <c>xsl:initial-template</c>. The stylesheet's parameters are bound as variables.
/// </summary>
public sealed class XsltExecutable : XylemExecutable
{
    internal XsltExecutable(PreparedProgram program)
        : base(program)
    {
    }

    /// <summary>Gives the lazy result of applying the templates of a mode.</summary>
    /// <param name="mode">Its name, which may have a prefix of the static context or be <c>Q{uri}local</c>.</param>
    /// <param name="source">The item to apply them to, which is also the global context item.</param>
    /// <param name="dynamics">The dynamic context, or null for the default one.</param>
    public XdmSequence ApplyTemplates(string mode, XdmItem source, DynamicContext? dynamics = null)
    {
        ArgumentNullException.ThrowIfNull(source);
        return Start(new Invocation(InvocationKind.ApplyTemplates, Prepared.Expand(mode)), source, dynamics);
    }

    /// <summary>Gives the lazy result of a named template.</summary>
    public XdmSequence CallTemplate(string name, XdmItem? contextItem = null, DynamicContext? dynamics = null) =>
        Start(new Invocation(InvocationKind.CallTemplate, Prepared.Expand(name)), contextItem, dynamics);

    /// <summary>Gives the lazy value of a public function, for arguments that are converted as variables are.</summary>
    public XdmSequence CallFunction(string name, IEnumerable<object?> arguments, DynamicContext? dynamics = null)
    {
        ArgumentNullException.ThrowIfNull(arguments);
        var invocation = new Invocation(InvocationKind.CallFunction, Prepared.Expand(name))
        {
            Arguments = [.. arguments.Select(argument => XdmValues.Of(argument))],
            BuildsTree = false,
        };
        return Start(invocation, null, dynamics);
    }

    private XdmSequence Start(Invocation invocation, XdmItem? contextItem, DynamicContext? dynamics) =>
        new(new HostExecution(Prepared, contextItem?.Value ?? default, dynamics?.State ?? DynamicState.Default)
        {
            Invocation = invocation,
        });
}
