using Xylem.Model;

namespace Xylem.Runtime;

internal sealed class Output
{
    public void Append(Sequence items, SourcePosition position) => throw new NotImplementedException();
}
