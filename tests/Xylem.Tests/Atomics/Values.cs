using CsCheck;
using Xylem.Model;

namespace Xylem.Tests.Atomics;

/// <summary>Makes atomic values for tests, and checks properties of them repeatably.</summary>
internal sealed class Values : IImplicitTimezone
{
    public static readonly Values Utc = new();

    public static ComparisonContext Context => new(Collation.Codepoint, Utc);

    public int ImplicitTimezone => 0;

    public static Item Parse(string text, SimpleType type) => Casting.Cast(Item.String(text), type).Single;

    /// <summary>Checks a property of the same samples in each run.</summary>
    public static void ForAll<T>(Gen<T> samples, Action<T> check, int count = 2000)
    {
        var random = new PCG(1, 31);
        for (var i = 0; i < count; i++)
            check(samples.Generate(random, null, out _));
    }
}
