namespace Xylem.Contexts;

/// <summary>A context or a key is not what an operation of a <see cref="VariablesBroker"/> needs.</summary>
public sealed class ContextException : InvalidOperationException
{
    internal ContextException(string message)
        : base(message)
    {
    }
}
