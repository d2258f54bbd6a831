using System.Globalization;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.PlanFiles;

/// <summary>Prints a plan with what was measured of each operator. It is for reading, and cannot be loaded.</summary>
internal static class ProfileReport
{
    public static string Of(Profiler profiler)
    {
        var root = new PlanElement("profile");
        new PlanEncoder(Annotate).AddPart(root, "query", profiler.Executable.Plan);
        using var output = new StringWriter();
        ElementPrinter.Print(root, PlanFile.Namespace, output);
        return output.ToString();

        void Annotate(Plan plan, PlanElement element)
        {
            if (profiler.MeasurementOf(plan) is not { Evaluations: > 0 } measured)
                return;

            element.Set("time-ms", Milliseconds(measured.Total))
                .Set("own-ms", Milliseconds(measured.Own))
                .Set("evaluations", ValueEncoder.Number(measured.Evaluations))
                .Set("items", ValueEncoder.Number(measured.Items));
        }
    }

    private static string Milliseconds(TimeSpan time) =>
        time.TotalMilliseconds.ToString("F3", CultureInfo.InvariantCulture);
}
