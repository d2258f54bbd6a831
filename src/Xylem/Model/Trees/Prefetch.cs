using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace Xylem.Model;

/// <summary>Asks the processor for the nodes that a loop will soon look at, which lie far apart in memory.</summary>
internal static class Prefetch
{
    private const int Distance = 6;
    private const int CacheLine = 64;

    // A prefetch never faults, so the addresses need not be pinned.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Ahead(ReadOnlySpan<Item> items, int current)
    {
        if (Sse.IsSupported && current + Distance < items.Length
            && items[current + Distance] is { Reference: Tree tree, Bits: var index })
        {
            Sse.Prefetch0(Unsafe.AsPointer(ref tree.Nodes.Record((int)index)));
            var codes = (byte*)Unsafe.AsPointer(in tree.Nodes.CodesFrom((int)index)[0]);
            Sse.Prefetch0(codes);
            Sse.Prefetch0(codes + CacheLine);
            Sse.Prefetch0(codes + (2 * CacheLine));
        }
    }
}
