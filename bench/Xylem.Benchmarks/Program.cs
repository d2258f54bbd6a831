using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

if (args is ["--held-memory"])
{
    new Xylem.Benchmarks.Loading().PrintHeldMemory();
    return;
}

if (args is ["--transform", var stylesheet, var source])
{
    Xylem.Benchmarks.CompiledTransform.Run(stylesheet, source);
    return;
}

var job = Job.ShortRun.WithWarmupCount(6).WithIterationCount(5).WithToolchain(InProcessEmitToolchain.Instance);
BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, DefaultConfig.Instance.AddJob(job));
