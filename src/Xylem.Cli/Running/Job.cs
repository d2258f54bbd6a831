using System.Diagnostics;
using Xylem.Cli.Arguments;
using Xylem.Cli.Input;
using Xylem.Cli.Messages;
using Xylem.Cli.Output;
using Xylem.Cli.Terminals;
using Xylem.PlanFiles;
using Xylem.Plans;
using Xylem.Runtime;
using Xylem.Streaming;

namespace Xylem.Cli.Running;

/// <summary>Compiles the query and runs it on each input. An input that fails does not stop the others.</summary>
internal sealed class Job(Options options, Terminal terminal, Reporter reporter, CancellationToken cancellation)
    : IDisposable
{
    private readonly StandardOutput standardOutput = new(terminal, reporter.Progress);
    private readonly OutputFile? file = options.OutputFile is { } path ? new OutputFile(path) : null;
    private readonly UpdateHandler updates = new(options, reporter);
    private readonly Timings timings = new();
    private bool hasHinted;

    public void Run()
    {
        try
        {
            CompileAndRun();
        }
        catch (XylemException error)
        {
            reporter.Report(error);
        }

        var hasFailed = reporter.Status != ExitStatus.Success;
        if (UsageHints.ForQuery(options, hasFailed) is { } hint)
            reporter.Note(hint);
        if (!hasFailed && options.PrintsTiming)
            reporter.Print(timings.ToString());
    }

    public void Dispose()
    {
        updates.Dispose();
        file?.Dispose();
        standardOutput.Dispose();
    }

    private void CompileAndRun()
    {
        var start = Stopwatch.GetTimestamp();
        var setup = new Setup(options, reporter, cancellation);
        var plan = QueryLoader.Load(options, setup, terminal.Input);
        setup.IsUpdating = plan.Body is ApplyUpdates or Script;
        var runnable = options.PrintsStores ? StoreReport.AddTo(plan) : plan;
        var streams = new SequenceInputs(runnable, options, setup);
        var strategy = streams.Strategy ?? StreamingChoice.For(runnable, options);
        var profiler = options.Profiles ? new Profiler(runnable) : null;
        var executable = profiler?.Executable ?? QueryCompiler.Link(strategy.Plan, setup.Compiling);
        timings.Compile = Stopwatch.GetElapsedTime(start);

        if (options.SavedPlanFile is { } path)
            WritePlan(plan, path is "-" or "/dev/stdout" ? null : path);
        if (options.Explains)
            WritePlan(plan, options.OutputFile, strategy);
        else if (!options.CompilesOnly)
            Execute(executable, strategy, setup, streams);
        if (profiler is not null)
            reporter.Print(ProfileReport.Of(profiler));
    }

    /// <summary>Writes to standard output if there is no path.</summary>
    private void WritePlan(QueryPlan plan, string? path, Strategy? explained = null)
    {
        using var planFile = path is null ? null : new OutputFile(path);
        planFile?.Open();
        PlanFile.Write(plan, (Stream?)planFile ?? standardOutput);
        if (explained is not null)
            StreamingChoice.Explain(explained, (Stream?)planFile ?? standardOutput);
        planFile?.Commit();
    }

    private void Execute(Executable executable, Strategy strategy, Setup setup, SequenceInputs streams)
    {
        var loader = new InputLoader(options, setup, terminal.Input, reporter);
        var inputs = ExpandInputs();
        file?.Open();
        updates.Open();
        var query = new PreparedQuery(executable, strategy, options, setup, loader, reporter)
        {
            Streams = streams,
            Updates = updates,
        };
        RunAll(query, inputs);
        cancellation.ThrowIfCancellationRequested();
        if (reporter.Status != ExitStatus.Success)
            return;

        updates.Commit();
        file?.Commit();
    }

    private List<InputSource> ExpandInputs()
    {
        List<InputSource> inputs = [];
        foreach (var input in options.Inputs)
            inputs.AddRange(input.Expand());
        return inputs;
    }

    private void RunAll(PreparedQuery query, List<InputSource> inputs)
    {
        var output = options.DiscardsResult ? Stream.Null : (Stream?)file ?? standardOutput;
        if (inputs.Count > 1)
        {
            reporter.Progress.Files = inputs.Count;
            new ParallelRuns(query, inputs, output).Run(Conclude);
            return;
        }

        var isPiped = inputs.Count == 0 && options.UsesOfStandardInput == 0 && terminal.IsInputRedirected;
        var only = new QueryRun(query, inputs.Count > 0 ? inputs[0] : isPiped ? InputSource.File("-") : null, isPiped);
        only.Run(output, isFirst: true);
        Conclude(only, null);
    }

    /// <summary>Reports on a run whose result has been written. The input is given if it is one of several.</summary>
    private void Conclude(QueryRun run, InputSource? input)
    {
        reporter.Progress.FilesDone++;
        timings.Load += run.LoadTime;
        timings.Execute += run.BestTime;
        standardOutput.Write(run.Stores);
        if (run.Error is { } error)
            Report(error, run.Input);
        if (run is { Error: not null, HasInput: true } && input is not null)
            reporter.Note($"the input was {input.Name}");
        if (run.Hint is { } hint && !hasHinted)
        {
            reporter.Note(input is null ? hint : $"in {input.Name}, {hint}");
            hasHinted = true;
        }
    }

    private void Report(XylemException error, InputSource? input)
    {
        reporter.Report(error);
        if (UsageHints.ForError(error, input, options) is { } hint)
            reporter.Note(hint);
    }
}
