namespace Xylem.Tests.Cli;

/// <summary>What only a real process shows: descriptors, signals, the locale and the runtime's settings.</summary>
public sealed class ProcessTests : CommandTest
{
    [Fact]
    public void A_closed_pipe_ends_a_run_that_would_not_end() =>
        Bash("set -o pipefail; xylem '1 to 1000000000000' | head -2").Prints("1\n2\n");

    [Fact]
    public void Runs_that_share_a_file_do_not_overwrite_each_other() =>
        Bash("{ xylem 1; echo 2; xylem 3; } > out; cat out").Prints("1\n2\n3\n");

    [Fact]
    public void A_full_disk_is_an_error() => Bash("xylem 1 > /dev/full").Fails("cannot write the output");

    [Fact]
    public void A_pipe_can_be_the_input_file_and_the_output_file() =>
        Bash("xylem -o >(cat) 'name(*)' <(echo '<a/>') | cat").Prints("a\n");

    [Theory]
    [InlineData("INT")]
    [InlineData("TERM")]
    public void A_signal_leaves_the_old_file_and_no_other(string signal) => Bash($"""
        set -m; echo old > out; mkfifo input; exec 3<> input 2> /dev/null
        env --default-signal "$XYLEM_HOST" "$XYLEM_DLL" -o out . < input &
        until ls -A | grep -q xylem || ! kill -0 $!; do sleep 0.05; done
        kill -{signal} $!; wait $!; ls -A; cat out
        """).Prints("input\nout\nold\n");

    [Fact]
    public void A_timeout_ends_a_run_that_waits_for_input()
    {
        Bash("mkfifo input; exec 3<> input; xylem --timeout 0.5 -o out . < input").Fails("XPDY0130: the time limit");
        Assert.Equal(["input"], FileNames());
    }

    [Fact]
    public void A_gzip_file_that_is_cut_short_is_an_error() =>
        Bash("seq 9000 | gzip | head -c 5000 > a.txt.gz; xylem -d . a.txt.gz").Fails("compressed data is damaged");

    [Fact]
    public void The_locale_changes_nothing_and_the_time_zone_is_the_implicit_one()
    {
        var outcome = Bash("""
            env LC_ALL=tr_TR.UTF-8 TZ=Asia/Kolkata "$XYLEM_HOST" "$XYLEM_DLL" -t --timeout 500.5 -s INDENT=no \
              "-1.5e0, upper-case('ié'), implicit-timezone(),
               compare('a', 'B', 'http://www.w3.org/2013/collation/UCA')"
            """ + " 2>&1");

        Assert.Matches(@"^-1\.5\nIÉ\nPT5H30M\n-1\ncompile: \d+\.\d{3} ms\n", outcome.Output);
    }

    private Outcome Bash(string script) => Shell.Run(script, Folder);
}
