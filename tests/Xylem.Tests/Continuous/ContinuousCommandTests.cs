using System.Text;
using Xylem.Cli.Input;
using Xylem.Tests.Cli;

namespace Xylem.Tests.Continuous;

public sealed class ContinuousCommandTests : CommandTest
{
    private const string Events = "<e v='1'><a>x</a></e>\n<!-- c --><e v='2'><a>y<b/>z</a></e><e v='3'/>";
    private const string Declared = "declare variable $s as element()** external; ";

    [Theory]
    [InlineData("-cm", "-str", "./@v/string()")]
    [InlineData("-cm", "-str", "--no-optimize", "@v ! string()")]
    [InlineData("-cm", Declared + "data($s/@v)")]
    [InlineData("-cm", "-e", "s-", Declared + "for $e in $s return string($e/@v)")]
    [InlineData("-str", "-e", "s-", "for $i in 1 to count($s) return string($s[$i]/@v)")]
    public void A_stream_is_bound(params string[] arguments) => Pipe(Events, arguments).Prints("1\n2\n3\n");

    [Theory]
    [InlineData(".//a", "x\nyz\n")]
    [InlineData("./a//text()", "x\ny\nz\n")]
    [InlineData(".//*//b/../..[@v = 2]", "yz\n")]
    [InlineData("./(a | @v)", "1\nx\n2\nyz\n3\n")]
    public void A_path_is_taken_from_each_element(string path, string output) =>
        Pipe(Events, "-cm", "-str", $"({path}) ! string()").Prints(output);

    [Theory]
    [InlineData("element()**", "$s/@v/string()", "1\n2\n")]
    [InlineData("element()*", "sum($s/@v)", "3\n")]
    [InlineData("xs:string", "string-length($s)", "20\n")]
    public void A_variable_has_its_declared_type_under_both_flags(string type, string body, string expected) =>
        Pipe("<e v='1'/><e v='2'/>", "-cm", "-str", "-e", "s-", "-i", $"declare variable $s as {type} external; {body}")
            .Prints(expected);

    [Fact]
    public void A_large_file_gives_its_elements_in_order_up_to_a_mistake()
    {
        var numbers = Enumerable.Range(0, 100_000).ToList();
        var file = Write("a.xml", string.Concat(numbers.Select(n => $"<e><n>{n}</n></e>\n")) + "<e></n>");
        var outcome = Run("-cm", "declare variable $s as element()** external; $s ! string()", file);

        outcome.Fails("a.xml:100001:4");
        Assert.Equal(string.Concat(numbers.Select(n => $"{n}\n")), outcome.Output);
    }

    [Fact]
    public void Elements_are_roots() => Pipe(
        Events, "-str", "count(. ! (.., .//*/(preceding::e, following::e), following::*, preceding::*, "
            + "descendant-or-self::*/root() except .))").Prints("0\n");

    [Fact]
    public void Results_are_flushed_before_the_next_byte_is_read()
    {
        var output = new MemoryStream();
        var input = new Trickle(Events, output);
        Run(new FakeTerminal { Piped = input, Sink = output }, "-cm", "-str", ". ! string()").Prints("x\nyz\n\n");
        Assert.Equal("x\n", input.Seen[Events.IndexOf('\n')]);
    }

    [Fact]
    public void The_records_of_one_piped_document_are_flushed_as_they_end()
    {
        var xml = $"<r>{new string(' ', 2000)}<e>x</e>|<e>y</e></r>";
        var output = new MemoryStream();
        var input = new Trickle(xml, output);
        Run(new FakeTerminal { Piped = input, Sink = output }, "/r/e ! string()").Prints("x\ny\n");
        Assert.Equal("x\n", input.Seen[xml.IndexOf('|')]);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(31)]
    public void Chunks_may_end_anywhere(int size) =>
        Run(new FakeTerminal { Piped = new Trickle(Events + Events, new(), size) }, "-str", ".")
            .Prints(Run($"parse-xml-fragment(\"{Events}{Events}\")/*").Output);

    [Theory]
    [InlineData("<e/>\n<e/>\n<e></f>", "<stdin>:3:")]
    [InlineData("<e/>\n<e/>\ntext", "<stdin>:3:")]
    [InlineData("{}\n{}\n\n{]", "<stdin>:4:2")]
    public void A_mistake_follows_the_results_before_it(string input, string place)
    {
        var outcome = Pipe(input, "-cm", "-str", ". ! 1");
        outcome.Fails(place);
        Assert.Equal("1\n1\n", outcome.Output);
    }

    [Fact]
    public void Json_lines_are_a_sequence() =>
        Run("sum(?v), count(.)", Write("a.jsonl", "{\"v\":1}\r\n\n{\"v\":2}")).Prints("3\n2\n");

    [Fact]
    public void A_followed_file_is_read_as_it_grows()
    {
        var (path, reads) = (Write("feed.xml", ""), 0);
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        using var stop = new CancellationTokenSource();
        using var input = new LiveInput(file, Grow, follows: true, stop.Token);
        Assert.Equal(4, input.Read(new byte[9]));
        Assert.Throws<OperationCanceledException>(() => input.Read(new byte[9]));
        Run("--follow", "name(.[1])", path).Prints("e\n");

        void Grow()
        {
            if (reads++ == 0)
                File.AppendAllText(path, "<e/>");
            else
                stop.Cancel();
        }
    }

    [Fact]
    public void A_saved_plan_keeps_its_stream()
    {
        Run("-cm", "-k", "-sp", PathOf("p.xml"), Declared + "forseq $w in $s return sum($w/@v)").Prints("");
        Pipe(Events, "-p", PathOf("p.xml")).Prints("1\n3\n2\n6\n4\n5\n3\n");
    }

    /// <summary>Gives a few bytes at each read, and notes what had been written by then.</summary>
    private sealed class Trickle(string text, MemoryStream output, int size = 1)
        : MemoryStream(Encoding.UTF8.GetBytes(text))
    {
        public List<string> Seen { get; } = [];

        public override int Read(byte[] buffer, int offset, int count)
        {
            Seen.Add(Encoding.UTF8.GetString(output.ToArray()));
            return base.Read(buffer, offset, Math.Min(size, count));
        }
    }
}
