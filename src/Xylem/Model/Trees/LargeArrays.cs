using System.Runtime.InteropServices;

namespace Xylem.Model;

/// <summary>
/// Allocates the arrays of a tree, uninitialized. Touching fresh memory a small page at a time costs more than
/// parsing, so on Linux a large array asks for huge pages.
/// </summary>
internal static class LargeArrays
{
    private const int HugePageBytes = 2 << 20;
    private const int AdviseHugePages = 14;

    private static readonly nint Madvise = FindMadvise();

    public static unsafe T[] Allocate<T>(int length)
        where T : unmanaged
    {
        var array = GC.AllocateUninitializedArray<T>(length);
        var bytes = (long)length * sizeof(T);
        if (bytes >= HugePageBytes)
        {
            fixed (T* start = array)
                Advise((nuint)start, (nuint)bytes);
        }

        return array;
    }

    public static T[] Extend<T>(T[] array, int length)
        where T : unmanaged
    {
        var longer = Allocate<T>(length);
        array.AsSpan().CopyTo(longer);
        return longer;
    }

    // It is only advice, so a refusal is of no consequence.
    private static unsafe void Advise(nuint start, nuint bytes)
    {
        var slack = start % (nuint)Environment.SystemPageSize;
        if (Madvise != 0)
            ((delegate* unmanaged<nuint, nuint, int, int>)Madvise)(start - slack, bytes + slack, AdviseHugePages);
    }

    private static nint FindMadvise() =>
        OperatingSystem.IsLinux() && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "madvise", out var address)
            ? address
            : 0;
}
