namespace Xylem.Tests.Cli;

public sealed class StreamingTests : CommandTest
{
    private static readonly string Records = string.Concat(Enumerable.Repeat("<i k='1'><p>2</p></i>\n", 20_000));

    [Theory]
    [InlineData("count(//i), sum(//p)", "4000000\n8.0E6\n")]
    [InlineData("count(for $i in /r/i where $i/p > 1 return <x>{ $i }</x>)", "4000000\n")]
    [InlineData("(for $i at $n in //i order by $i/p, $n mod 7 descending return $n)[2]", "13\n")]
    [InlineData("count(for sliding window $w in //p start at $s when 1 end at $e when $e > $s return 1)", "4000000\n")]
    [InlineData("for $r in /r return count($r/i[p])", "4000000\n")]
    [InlineData("for $i in //i group by $k := $i/@k order by $k return count($i/p)", "4000000\n")]
    public void A_document_can_be_larger_than_the_heap(string query, string expected) => Shell.Run(
        $$"""
        { echo '<r>'; yes '<i k="1"><p>2</p></i>' 2> /dev/null | head -n 4000000; echo '</r>'; } |
          DOTNET_GCHeapHardLimit=0x3000000 xylem '{{query}}'
        """,
        Folder).Prints(expected);

    [Fact]
    public void A_fault_half_way_has_its_place_and_leaves_the_output_file_alone()
    {
        var (input, output) = (Write("a.xml", $"<r>{Records}<i></r>"), Write("out", "old"));
        Run("-o", output, "//p", input).Fails("a.xml:20001:4: error FODC0002");
        Run("-o", output, "exists(doc($f)//p)", "-e", $"f:={input}").Fails("a.xml:20001:4: error FODC0002");
        Assert.Equal("old", File.ReadAllText(output));
    }

    [Fact]
    public void A_document_that_fn_doc_names_streams_and_can_be_joined_with_another()
    {
        Write("big.xml", $"<r>{Records}</r>");
        Write("keys.xml", "<keys><key k='1'>3</key></keys>");
        var query = Write("q.xq", "sum(for $i in doc('big.xml')//i return doc('keys.xml')//key[@k = $i/@k])");
        Run("--stream=require", "-f", query).Prints("60000\n");
    }

    [Fact]
    public void One_file_under_two_names_has_the_same_nodes()
    {
        var input = Write("a.xml", $"<r>{Records}</r>");
        Run("-f", Write("q.xq", "count(//i | doc('a.xml')//i)"), input).Prints("20000\n");
    }

    [Fact]
    public void A_document_with_a_DTD_streams_with_its_defaults() => Pipe(
        $"<!DOCTYPE r [<!ATTLIST p n CDATA '3'>]><r>{Records}</r>", "--stream=require", "sum(//p/@n)")
        .Prints("60000\n");

    [Fact]
    public void Streaming_can_be_required_or_turned_off()
    {
        Pipe("<r/>", "--stream=require", "1,\nreverse(//i)")
            .Fails("<query>:2:1: error XPDY0130: the query cannot stream");
        Pipe("<r/>", "--stream=require", "--repeat", "2", "//i").Fails("--repeat needs whole documents", status: 2);
        Assert.Contains("the context item streams", Run("--explain", "//i").Output);
        Assert.DoesNotContain("streams", Run("--explain", "--stream=off", "//i").Output);
    }

    [Fact]
    public void An_explanation_is_well_formed_whatever_the_names() =>
        Pipe(Run("--explain", "//a---b").Output, "count(/comment()[contains(., 'built')])").Prints("1\n");
}
