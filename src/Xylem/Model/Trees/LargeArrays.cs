using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Xylem.Model;

/// <summary>
/// Allocates the arrays of a tree, uninitialized. Touching fresh memory a small page at a time costs more than
/// parsing, so on Linux a large array asks for huge pages.
/// </summary>
internal static class LargeArrays
{
    private const int SmallLength = 1 << 14;
    private const int HugePageBytes = 2 << 20;
    private const int AdviseHugePages = 14;

    private static readonly nint Madvise = FindMadvise();

    /// <summary>Allocates an array of elements that hold no references.</summary>
    /// <remarks>A constraint that said so would keep these methods from being compiled ahead of time.</remarks>
    public static T[] Allocate<T>(int length) => length < SmallLength ? new T[length] : AllocateLarge<T>(length);

    public static T[] Extend<T>(T[] array, int length)
    {
        var longer = Allocate<T>(length);
        Array.Copy(array, longer, array.Length);
        return longer;
    }

    /// <summary>Gives a shorter copy of a large array, if more than a quarter of it is unused.</summary>
    public static T[] Trim<T>(T[] array, int used)
    {
        if (array.Length < SmallLength || used > array.Length / 4 * 3)
            return array;

        var shorter = Allocate<T>(used);
        Array.Copy(array, shorter, used);
        return shorter;
    }

    private static unsafe T[] AllocateLarge<T>(int length)
    {
        var array = GC.AllocateUninitializedArray<T>(length);
        var bytes = (long)length * Unsafe.SizeOf<T>();
        if (bytes >= HugePageBytes)
        {
            fixed (byte* start = &MemoryMarshal.GetArrayDataReference((Array)array))
                Advise((nuint)start, (nuint)bytes);
        }

        return array;
    }

    // It is only advice, so a refusal is of no consequence.
    private static unsafe void Advise(nuint start, nuint bytes)
    {
        var slack = start % (nuint)Environment.SystemPageSize;
        if (Madvise != 0)
            ((delegate* unmanaged<nuint, nuint, int, int>)Madvise)(start - slack, bytes + slack, AdviseHugePages);
    }

    private static nint FindMadvise() =>
        OperatingSystem.IsLinux()
        && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "madvise", out var address)
            ? address
            : 0;
}
