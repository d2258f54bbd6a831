using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>
/// Interprets a plan with a stopwatch around each operator. Its executable is for one thread at a time.
/// </summary>
internal sealed class Profiler
{
    private readonly Dictionary<Plan, Measurement> measurements = new(ReferenceEqualityComparer.Instance);
    private readonly TimeProvider clock;
    private Measurement? running;
    private long lastSwitch;

    public Profiler(QueryPlan plan, TimeProvider? clock = null)
    {
        this.clock = clock ?? TimeProvider.System;
        Executable = new Executable(new Copier(this).Map(plan), Wrap);
    }

    public Executable Executable { get; }

    /// <summary>What all the runs so far have measured of a node in the plan of <see cref="Executable"/>.</summary>
    public Measurement? MeasurementOf(Plan plan) => measurements.GetValueOrDefault(plan);

    /// <summary>Charges time to an operator until the result is disposed of.</summary>
    public Interval Enter(Measurement measurement)
    {
        var interval = new Interval(this, running);
        measurement.Enter(SwitchTo(measurement));
        return interval;
    }

    private long SwitchTo(Measurement? next)
    {
        var now = clock.GetTimestamp();
        running?.AddOwn(now - lastSwitch);
        running = next;
        return lastSwitch = now;
    }

    // What fn:function-lookup builds while the query runs is not in the plan, and counts towards its caller.
    private Operator Wrap(Plan plan, Operator built) =>
        MeasurementOf(plan) is { } measurement ? new ProfiledOperator(plan, built, this, measurement) : built;

    public readonly struct Interval(Profiler profiler, Measurement? caller) : IDisposable
    {
        public void Dispose() => profiler.running!.Leave(profiler.SwitchTo(caller));
    }

    /// <summary>One node may stand in several places of a plan, and each place needs its own measurement.</summary>
    private sealed class Copier(Profiler profiler) : PlanMapper
    {
        protected override PlanNode Visit(PlanNode node)
        {
            var copy = MapChildren(node) with { };
            if (copy is Plan plan)
                profiler.measurements.Add(plan, new Measurement(profiler.clock));
            return copy;
        }
    }
}
