using Xylem.Model;
using Xylem.Parsing;

namespace Xylem;

/// <summary>What another package adds to one execution, as it stood when the execution was asked for.</summary>
internal interface IExecutionHost
{
    IDependencyObserver? Observer { get; }

    /// <summary>Gives an external variable that is not bound, or null to leave it to its default.</summary>
    Sequence? Variable(QName name);
}
