namespace Xylem.Contexts;

/// <summary>
/// Names a container of objects. The objects belong to the scope that a <see cref="VariablesBroker"/> starts for the
/// context, so two contexts with the same id are the same context, whatever their classes.
/// </summary>
public interface IVariablesContext
{
    /// <summary>The id, which is neither null nor empty. Ids are compared ordinally.</summary>
    string ContextId { get; }

    /// <summary>Whether all flows see the scope. By default only the logical flow that starts it does.</summary>
    bool IsShared => false;
}
