namespace Xylem.Contexts;

/// <summary>
/// Lets a context follow the life of its scope. The events go to the object with which the scope is started, and what
/// they throw reaches the caller.
/// </summary>
public interface IContextEventListener
{
    /// <summary>Called before the scope exists. If it throws, the scope does not start.</summary>
    void BeforeStart(VariablesBroker broker)
    {
    }

    /// <summary>Called when objects can be put. If it throws, the scope is dropped without further events.</summary>
    void AfterStart(VariablesBroker broker)
    {
    }

    /// <summary>Called while the objects can still be read. The scope ends even if it throws.</summary>
    void BeforeEnd(VariablesBroker broker)
    {
    }

    /// <summary>Called when the objects have been released.</summary>
    void AfterEnd(VariablesBroker broker)
    {
    }
}
