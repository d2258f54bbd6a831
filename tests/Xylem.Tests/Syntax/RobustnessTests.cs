using Xylem.Syntax;

namespace Xylem.Tests.Syntax;

public class RobustnessTests
{
    private static readonly string[] Samples =
    [
        "xquery version '3.1'; import module namespace m = 'u' at 'a'; declare %a(1) function f($x as t*) { $x }; f(?)",
        "for tumbling window $w in 1 to 9 start $s when . group by $k := 1.5e3 order by $k empty least return -$w",
        "<a b='{1}&amp;''' xmlns:p=\"u\"> &#x20;<![CDATA[x]]>{{<!--c--><?p d?>{ (: c :) //p:*[@Q{u}b]/.. }</a >",
        "typeswitch (map { 'a': [1]?* }) case map(k, function(*))+ return ``[a`{1}`]`` default return (# p c#) {}",
        "try { element e { text { '\U0001F600' } } => (f#1)() } catch *:e { validate lax { . } cast as t? || 'b' }",
        "some $x in child::element(a, t?) ! (1, 2) satisfies if ($x << /) then function() { 1 } else $x(1)[2]",
    ];

    public static TheoryData<string, string, string, string> Nestings => new()
    {
        { "", "(", "1", ")" },
        { "", "f(1 + -", "1", ")" },
        { "", "a[", "1", "]" },
        { "", "map { 1: ", "1", "}" },
        { "", "<a>", "", "</a>" },
        { "", "<a b='{", "1", "}'/>" },
        { "", "<a>{ for $x in 1 return ", "1", "}</a>" },
        { "", "``[`{", "1", "}`]``" },
        { "", "if (1) then 2 else ", "3", "" },
        { "1 instance of ", "array(", "item()", ")" },
        { "1 instance of ", "function() as ", "item()", "" },
    };

    [Theory]
    [MemberData(nameof(Nestings))]
    public void Nesting_is_allowed_up_to_the_limit_even_on_a_small_stack(
        string head, string open, string core, string close)
    {
        string Nest(int depth) => head + Repeat(open, depth) + core + Repeat(close, depth);

        Assert.Null(ParseOnSmallStack(Nest(1000)));
        Assert.Null(ParseOnSmallStack(Nest(3000), new ParserOptions { NestingLimit = 3000 }));
        var error = Assert.IsType<XylemException>(ParseOnSmallStack(Nest(1010)));
        Assert.Equal("XPDY0130", error.Code.LocalName);
        Assert.Equal("the query is nested more than 1000 levels deep", error.Message);
    }

    [Theory]
    [InlineData("1 + ", "1", "")]
    [InlineData("a/", "a", "")]
    [InlineData("a ! ", "a", "")]
    [InlineData("a or ", "a", "")]
    [InlineData("(1), ", "1", "")]
    [InlineData("-", "1", "")]
    [InlineData("let $a := 1 ", "return 1", "")]
    [InlineData("", "$a", "[1](2)?b")]
    [InlineData("", "1", " => f()")]
    public void A_flat_chain_is_not_nesting(string before, string core, string after) =>
        Assert.Null(ParseOnSmallStack(
            Repeat(before, 10_000) + core + Repeat(after, 10_000), new ParserOptions { NestingLimit = 1 }));

    [Fact]
    public void A_damaged_query_gives_a_tree_or_an_error_with_a_place()
    {
        var random = new Random(31);
        var refused = 0;
        const int Rounds = 4000;
        for (var round = 0; round < Rounds; round++)
        {
            var source = new SourceText(Mutate(Samples[round % Samples.Length], random));
            refused += IsRefused(source, () => Parser.ParseModule(source)) ? 1 : 0;
            IsRefused(source, () => Parser.ParseXPath(source));
        }

        Assert.InRange(refused, 1, Rounds - 1);
    }

    [Fact]
    public void A_query_cut_short_gives_a_tree_or_an_error_with_a_place()
    {
        foreach (var sample in Samples)
        {
            var refused = false;
            for (var length = 0; length <= sample.Length; length++)
            {
                var source = new SourceText(sample[..length]);
                refused = IsRefused(source, () => Parser.ParseModule(source));
            }

            Assert.False(refused, sample);
        }
    }

    private static bool IsRefused(SourceText source, Action parse)
    {
        var failure = Record.Exception(parse);
        Assert.True(failure is null or XylemException { Location.Line: > 0 }, $"{source.Text}\n{failure}");
        return failure is not null;
    }

    /// <summary>Replaces a few characters with a few from any of the samples.</summary>
    private static string Mutate(string query, Random random)
    {
        var donor = Samples[random.Next(Samples.Length)];
        var graft = donor.Substring(random.Next(donor.Length - 8), random.Next(8));
        var start = random.Next(query.Length);
        return query[..start] + graft + query[Math.Min(start + random.Next(6), query.Length)..];
    }

    private static Exception ParseOnSmallStack(string query, ParserOptions options = null)
    {
        Exception failure = null;
        var thread = new Thread(() => failure = Record.Exception(() => Shape.Body(query, options)), 256 << 10);
        thread.Start();
        thread.Join();
        return failure;
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
}
