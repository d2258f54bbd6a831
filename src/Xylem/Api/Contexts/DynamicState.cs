using System.Collections.Immutable;
using Xylem.Model;

namespace Xylem;

/// <summary>A dynamic context at one moment. Of two bindings that name one thing, the later counts.</summary>
internal sealed record DynamicState
{
    public static readonly DynamicState Default = new();

    public ImmutableArray<BoundVariable> Variables { get; init; } = [];

    public ImmutableArray<BoundFunction> Functions { get; init; } = [];

    public ImmutableArray<Collation> Collations { get; init; } = [];

    public Func<string, XdmNode?>? Documents { get; init; }

    public Func<string, string?>? Texts { get; init; }

    public Func<string?, IEnumerable<XdmItem>?>? Collections { get; init; }

    public Func<string, Stream>? Results { get; init; }

    public string? BaseOutputUri { get; init; }

    public TimeSpan? ImplicitTimeZone { get; init; }

    public TimeProvider Clock { get; init; } = TimeProvider.System;

    public Action<XylemMessage>? MessageHandler { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>Called in the caller's flow when an execution is asked for.</summary>
    public Func<PreparedProgram, IExecutionHost>? Host { get; init; }
}

internal sealed record BoundVariable(string Name, Sequence Value, Func<CancellationToken, ItemIterator>? Stream = null);

internal sealed record BoundFunction(string Name, FunctionItem Function);
