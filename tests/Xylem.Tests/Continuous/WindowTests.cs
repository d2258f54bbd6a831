using CsCheck;
using Xylem.Binding;

namespace Xylem.Tests.Continuous;

public sealed class WindowTests
{
    [Theory]
    [InlineData("sliding window start position $s when true() force end position $e when $e - $s eq 2", "8 6 10")]
    [InlineData("sliding window start position $s when true() end position $e when $e - $s eq 2", "8 6 10 6 5")]
    [InlineData("tumbling window start curItem $c when $c eq 1 end when newstart", "5 6")]
    [InlineData("tumbling window start curItem $c when $c eq 1 force end when newstart", "5")]
    [InlineData("landmark window start position $s when $s eq 1 force end when true()", "3 4 8 9 14")]
    [InlineData("landmark window start position $s when $s eq 1 end nextItem $n, prevItem $p when $n eq 4", "4 14")]
    public void Forseq_gives_its_windows(string window, string sums) =>
        Assert.Equal(sums, Queries.Run($"forseq $w in (3,1,4,1,5) {window} return sum($w)"));

    [Fact]
    public void Forseq_alone_gives_every_subsequence() =>
        Assert.Equal("a ab b abc ac bc c", Queries.Run("forseq $w in ('a','b','c') return string-join($w)"));

    [Fact]
    public void Lazy_windows_agree_with_a_model() => Seeded.Sample(
        Gen.Select(Gen.Int[0, 9].Array[0, 300], Gen.Int[0, 3], Gen.Int[1, 4], Gen.Int[0, 9], Gen.Bool, Gen.Bool),
        150,
        sample =>
        {
            var (items, kind, step, mark, only, isFixed) = sample;
            var input = $"({string.Join(',', items)})[. ge 0]";
            var end = isFixed ? $"$e - $s eq {mark}" : $"($a + $z) mod 10 eq {mark}";
            var clause = kind == 3
                ? $"forseq $w in {input} sliding window start curItem $a, position $s when $a mod {step} eq 0 "
                    + $"{(only ? "force" : "")} end curItem $z, position $e when {end}"
                : $"for {(kind == 0 ? "tumbling" : kind == 1 ? "sliding" : "landmark")} window $w in {input} "
                    + $"start $a at $s when $a mod {step} eq 0 {(only ? "only" : "")} end $z at $e when {end}";
            var windows = Model(items.Length, kind, only, s => items[s] % step == 0,
                (s, e) => isFixed ? e - s == mark : (items[s] + items[e]) % 10 == mark);

            Assert.Equal(
                string.Join(' ', windows.Select(
                    w => $"{w.First + 1}-{w.Last + 1}:{items[w.First..(w.Last + 1)].Sum()}")),
                Queries.Run(
                    $"{clause} return $s || '-' || $e || ':' || sum($w)",
                    settings: new CompileSettings { Backend = mark % 3 == 0 ? Backend.Compiler : Backend.Auto }));
        });

    private static IEnumerable<(int First, int Last)> Model(
        int count, int kind, bool only, Func<int, bool> starts, Func<int, int, bool> ends)
    {
        List<(int First, int Last, bool IsOpen)> windows = [];
        foreach (var s in Enumerable.Range(0, count).Where(starts))
        {
            if (kind == 0 && windows.Count > 0 && (s <= windows[^1].Last))
                continue;
            var lasts = Enumerable.Range(s, count - s).Where(e => ends(s, e)).Take(kind == 2 ? count : 1).ToList();
            windows.AddRange(lasts.Select(e => (s, e, false)));
            if (kind == 2 ? !lasts.Contains(count - 1) : lasts.Count == 0)
                windows.Add((s, count - 1, true));
        }

        return windows.Where(w => !(only && w.IsOpen))
            .OrderBy(w => kind < 2 ? 0 : w.IsOpen ? count : w.Last)
            .Select(w => (w.First, w.Last));
    }
}
