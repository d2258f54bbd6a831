using System.Reflection.Emit;
using Xylem.Runtime;

namespace Xylem.Emit;

/// <summary>
/// The method of a declared function. After the constants of its batch, the execution and the slots (or null), it takes
/// each argument as a reference and bits. Like the interpreter's body, it may return a tail call.
/// </summary>
internal sealed record CompiledFunction(HotSpot Spot, DynamicMethod Method, Batch Batch);
