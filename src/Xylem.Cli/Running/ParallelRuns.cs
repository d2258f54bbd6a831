using System.Runtime.ExceptionServices;
using Xylem.Cli.Input;
using Xylem.Cli.Terminals;

namespace Xylem.Cli.Running;

/// <summary>
/// Runs a query on several inputs at once, with the output in their order. A thread holds one input, and waits for
/// its turn when it has a megabyte of output or is done, so memory does not grow with the number of inputs.
/// </summary>
internal sealed class ParallelRuns(PreparedQuery query, List<InputSource> inputs, Stream output)
{
    private const int HeldBytes = 1 << 20;

    // A generous guess at the memory that a run needs for each byte of its file.
    private const int MemoryPerByte = 10;

    private readonly object gate = new();
    private int taken = -1;
    private volatile int turn;
    private volatile ExceptionDispatchInfo? failure;

    /// <summary>Calls back for each input, in order and on one thread at a time, once its result is written.</summary>
    public void Run(Action<QueryRun, InputSource> conclude)
    {
        // A profiler keeps one set of stopwatches.
        var threads = new Thread[query.Options.Profiles ? 1 : ThreadCount()];
        for (var i = 0; i < threads.Length; i++)
            threads[i] = Supervisor.Start(() => Work(conclude));
        foreach (var thread in threads)
            thread.Join();
        failure?.Throw();
    }

    private static long SizeOf(InputSource input) =>
        input is { Kind: SourceKind.File, Text.Length: > 0 } && new FileInfo(input.Text) is { Exists: true } file
            ? file.Length
            : 0;

    private int ThreadCount()
    {
        long largest = 1;
        foreach (var input in inputs)
            largest = Math.Max(largest, SizeOf(input));
        var affordable = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / (MemoryPerByte * largest);
        return (int)Math.Clamp(affordable, 1, Math.Min(Environment.ProcessorCount, inputs.Count));
    }

    private void Work(Action<QueryRun, InputSource> conclude)
    {
        try
        {
            using var held = new MemoryStream();
            while (failure is null && Interlocked.Increment(ref taken) is var index && index < inputs.Count)
                RunOne(index, held, conclude);
        }
        catch (Exception error)
        {
            lock (gate)
            {
                failure ??= ExceptionDispatchInfo.Capture(error);
                Monitor.PulseAll(gate);
            }
        }
    }

    private void RunOne(int index, MemoryStream held, Action<QueryRun, InputSource> conclude)
    {
        using var stream = new TurnStream(this, index, held, output);
        var run = new QueryRun(query, inputs[index]);
        run.Run(stream, isFirst: index == 0);
        stream.Release();
        conclude(run, inputs[index]);
        lock (gate)
        {
            turn++;
            Monitor.PulseAll(gate);
        }
    }

    private void AwaitTurn(int index)
    {
        lock (gate)
        {
            while (turn != index && failure is null)
                Monitor.Wait(gate);
        }

        if (turn != index)
            throw new OperationCanceledException();
    }

    /// <summary>Holds the output of one input back until that of all earlier inputs is written.</summary>
    private sealed class TurnStream(ParallelRuns runs, int index, MemoryStream held, Stream output) : ForwardStream
    {
        public override void Write(ReadOnlySpan<byte> buffer)
        {
            if (runs.turn != index && held.Length + buffer.Length <= HeldBytes)
            {
                held.Write(buffer);
                return;
            }

            Release();
            output.Write(buffer);
        }

        public void Release()
        {
            runs.AwaitTurn(index);
            held.WriteTo(output);
            held.SetLength(0);
        }
    }
}
