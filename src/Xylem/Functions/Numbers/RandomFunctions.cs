using Xylem.Model;
using Xylem.Runtime;

namespace Xylem.Functions;

/// <summary>Random numbers by the SplitMix64 algorithm, so that a seed gives the same ones everywhere.</summary>
internal static class RandomFunctions
{
    private const ulong Increment = 0x9E3779B97F4A7C15;

    [Function("fn:random-number-generator() as map(xs:string, item())")]
    [Function("fn:random-number-generator($seed as xs:anyAtomicType?) as map(xs:string, item())")]
    public static MapItem RandomNumberGenerator(Execution execution, Item seed = default)
    {
        if (seed.IsAbsent)
        {
            execution.Observer?.OnUnmonitorable("random numbers");
            return Generator(execution.Service(static _ => new DefaultSeed()).Value);
        }

        ulong state = 0;
        foreach (var c in seed.StringValue)
            state = Scramble(state + Increment + c);
        return Generator(state);
    }

    private static MapItem Generator(ulong state)
    {
        state += Increment;
        var map = new MapBuilder();
        map.Set(Item.String("number"), Item.Double(Math.ScaleB(Scramble(state) >> 11, -53)));
        map.Set(Item.String("next"), new Next(state));
        map.Set(Item.String("permute"), new Permute(Scramble(state)));
        return map.Build();
    }

    private static ulong Scramble(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    /// <summary>Chosen once for an execution, in which the function must be deterministic.</summary>
    private sealed class DefaultSeed
    {
        public ulong Value { get; } = (ulong)Random.Shared.NextInt64();
    }

    private sealed class Next(ulong state) : FunctionItem
    {
        private static readonly FunctionType Type = new([], new MapType(ItemType.String, ItemType.Any.One).One);

        public override FunctionType Signature => Type;

        public override Sequence Invoke(params ReadOnlySpan<Sequence> arguments) => Generator(state);
    }

    private sealed class Permute(ulong seed) : FunctionItem
    {
        private static readonly FunctionType Type = new([SequenceType.Any], SequenceType.Any);

        public override FunctionType Signature => Type;

        public override Sequence Invoke(params ReadOnlySpan<Sequence> arguments)
        {
            var items = arguments[0].ToArray();
            var state = seed;
            for (var last = items.Length - 1; last > 0; last--)
            {
                state += Increment;
                var chosen = (int)Math.BigMul(Scramble(state), (ulong)last + 1, out _);
                (items[last], items[chosen]) = (items[chosen], items[last]);
            }

            return Sequence.Of(items);
        }
    }
}
