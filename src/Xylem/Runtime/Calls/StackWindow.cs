using System.Runtime.CompilerServices;

namespace Xylem.Runtime;

/// <summary>
/// A stretch of the stack that is known to have room below it. Testing an address against it costs far less than
/// asking the runtime. It has two ends because an execution can move to another thread.
/// </summary>
internal struct StackWindow
{
    // The runtime vouches for 64 KB, and twice that in a 64-bit process.
    private const uint Below = 16 << 10, Above = 16 << 10;

    private nuint lowest;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasRoomAt(nuint address) => address - lowest < Below + Above || MoveTo(address);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool MoveTo(nuint address)
    {
        if (StackGuard.IsLow)
            return false;

        lowest = address - Below;
        return true;
    }
}
