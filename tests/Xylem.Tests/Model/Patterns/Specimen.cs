using System.Globalization;
using CsCheck;

namespace Xylem.Tests.Model.Patterns;

/// <summary>
/// A random regular expression beside its meaning, which is written straight from the specification: the positions
/// in a list of code points at which a match that starts at a given one can end.
/// </summary>
internal sealed record Specimen(string Source, Func<int[], int, IEnumerable<int>> Ends)
{
    public const string Flags = "m";

    private static readonly int[] Alphabet = ['a', 'b', 'B', '1', '-', '\n', 'é', 0xFFFD, 0x10000, 0x10400, 0x1D7CE];

    private static readonly Gen<Specimen> Atoms = Gen.OneOf(
        Gen.OneOf(Alphabet).Select(c => Class(char.ConvertFromUtf32(c), other => other == c)),
        Gen.OneOf(
            Class(".", c => c != '\n'),
            Class(@"\d", c => c is '1' or 0x1D7CE),
            Class(@"\D", c => c is not ('1' or 0x1D7CE)),
            Class(@"\w", c => c is not ('-' or '\n')),
            Class(@"[^\W1]", c => c is not ('-' or '\n' or '1')),
            Class(@"\S", c => c != '\n'),
            Class(@"\I", c => c is '1' or '-' or '\n'),
            Class(@"\p{Lu}", c => CharUnicodeInfo.GetUnicodeCategory(c) == UnicodeCategory.UppercaseLetter),
            Class(@"[\p{L}-[a-z\p{IsDeseret}]]", c => c is 'B' or 'é' or 0x10000),
            Class("[^a\U00010000]", c => c is not ('a' or 0x10000)),
            Class("[b-\U00010400]", c => c is >= 'b' and <= 0x10400),
            Class("[a-[a]]", _ => false),
            new("^", (text, at) => at == 0 || (text[at - 1] == '\n' && at < text.Length) ? [at] : []),
            new("$", (text, at) => (at < text.Length ? text[at] == '\n' : text is not [.., '\n']) ? [at] : []),
            new("()", (_, at) => [at])));

    public static Gen<int[]> Inputs => Gen.OneOf(Alphabet).Array[0, 5];

    public static Gen<Specimen> OfDepth(int depth)
    {
        if (depth == 0)
            return Atoms;

        var inner = OfDepth(depth - 1);
        return Gen.OneOf(
            Atoms,
            Gen.Select(inner, inner, (x, y) => new Specimen(
                x.Source + y.Source, (text, at) => x.Ends(text, at).Distinct().SelectMany(end => y.Ends(text, end)))),
            Gen.Select(inner, inner, (x, y) => new Specimen(
                $"({x.Source}|{y.Source})", (text, at) => x.Ends(text, at).Union(y.Ends(text, at)))),
            Gen.Select(inner, Gen.Int[0, 2], Gen.Int[0, 2], Gen.Bool, Repeat));
    }

    public override string ToString() => Source;

    private static Specimen Class(string source, Func<int, bool> has) =>
        new(source, (text, at) => at < text.Length && has(text[at]) ? [at + 1] : []);

    // Two further turns stand for no upper bound.
    private static Specimen Repeat(Specimen atom, int min, int further, bool isReluctant) => new(
        $"(?:{atom.Source}){{{min},{(further == 2 ? null : min + further)}}}{(isReluctant ? "?" : "")}",
        (text, at) =>
        {
            HashSet<int> ends = [], reached = [at];
            for (var turn = 0; turn <= min + (further == 2 ? text.Length : further); turn++)
            {
                if (turn >= min)
                    ends.UnionWith(reached);
                reached = [.. reached.SelectMany(start => atom.Ends(text, start))];
            }

            return ends;
        });
}
