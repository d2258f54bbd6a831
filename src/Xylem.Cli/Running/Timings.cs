using System.Globalization;

namespace Xylem.Cli.Running;

/// <summary>What -t prints. With several inputs, loading and executing are sums.</summary>
internal sealed class Timings
{
    public TimeSpan Compile { get; set; }

    public TimeSpan Load { get; set; }

    public TimeSpan Execute { get; set; }

    public override string ToString() => Line("compile", Compile) + Line("load", Load) + Line("execute", Execute);

    private static string Line(string step, TimeSpan time) =>
        string.Create(CultureInfo.InvariantCulture, $"{step}: {time.TotalMilliseconds:F3} ms\n");
}
