using CsCheck;

namespace Xylem.Tests;

internal static class Seeded
{
    /// <summary>Checks a property on the same values at each run. CsCheck's own seed fixes only the first.</summary>
    public static void Sample<T>(Gen<T> values, int rounds, Action<T> check)
    {
        var random = new PCG(stream: 1, seed: 20_170_321);
        for (var round = 0; round < rounds; round++)
            check(values.Generate(random, null, out _));
    }
}
