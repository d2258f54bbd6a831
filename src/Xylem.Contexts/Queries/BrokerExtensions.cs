namespace Xylem.Contexts;

/// <summary>Connects queries to a <see cref="VariablesBroker"/>.</summary>
public static class BrokerExtensions
{
    /// <summary>
    /// Gives each unbound external variable in a context's namespace that context's object, and records what an
    /// execution depends on in the request's monitor. Each execution uses the scopes of the flow that asks for it, so
    /// one dynamic context serves all requests. Read the result before those scopes end.
    /// </summary>
    /// <returns>The dynamic context.</returns>
    public static DynamicContext UseBroker(this DynamicContext dynamics, VariablesBroker broker)
    {
        ArgumentNullException.ThrowIfNull(dynamics);
        ArgumentNullException.ThrowIfNull(broker);
        dynamics.State = dynamics.State with { Host = program => new BrokeredExecution(broker, program) };
        return dynamics;
    }

    /// <summary>
    /// Records the files that a program is prepared from, such as modules and schemas, in the monitor of the request
    /// that prepares it and of each request that runs it.
    /// </summary>
    /// <returns>The static context.</returns>
    public static StaticContext UseBroker(this StaticContext statics, VariablesBroker broker)
    {
        ArgumentNullException.ThrowIfNull(statics);
        ArgumentNullException.ThrowIfNull(broker);
        statics.NewObserver = () => new ProgramSources(broker);
        return statics;
    }
}
