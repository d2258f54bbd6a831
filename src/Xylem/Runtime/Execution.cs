using System.Runtime.CompilerServices;
using Xylem.Model;
using Xylem.Parsing;

namespace Xylem.Runtime;

/// <summary>The dynamic context of one run of a query. It is used by one thread at a time.</summary>
internal sealed class Execution(ExecutionSettings settings, Linker linker) : IImplicitTimezone
{
    private readonly CancellationToken cancellation = settings.Cancellation;
    private readonly List<object> services = [];
    private Dictionary<Operator, object>? memories;
    private DateTimeOffset? now;
    private ScriptState? script;
    private StackWindow stack;

    public ExecutionSettings Settings { get; } = settings;

    /// <summary>The functions and global variables of the query.</summary>
    public Linker Linker { get; } = linker;

    public GlobalValue[] Globals { get; } = new GlobalValue[linker.GlobalCount];

    /// <summary>The names that runs of steps last looked up, so that a loop does not do so for each item.</summary>
    public StepCodes?[] RecentSteps => field ??= new StepCodes?[ChildPathOperator.RecentSlots];

    public ScriptState Script => script ??= new(this);

    /// <summary>The slots of the routine that a tail call is on its way to.</summary>
    public Sequence[] TailCallSlots { get; set; } = [];

    /// <summary>Null unless the host monitors what the result depends on.</summary>
    public IDependencyObserver? Observer => Settings.Parsing.Access.Observer;

    /// <summary>The current time, in the implicit time zone. It is read once in a snapshot.</summary>
    public DateTimeOffset Now
    {
        get
        {
            Observer?.OnUnmonitorable("the current time");
            return now ??= ReadClock();
        }
    }

    /// <summary>In minutes east of UTC.</summary>
    public int ImplicitTimezone => (int)(now ??= ReadClock()).Offset.TotalMinutes;

    /// <summary>Every loop that can run long calls this.</summary>
    public void ThrowIfCancelled() => cancellation.ThrowIfCancellationRequested();

    /// <summary>A value from outside the query, with its nodes as the updates of a script have left them.</summary>
    public Sequence Current(Sequence value) => script is null ? value : script.Current(value);

    /// <summary>Lets the next snapshot of a script read the clock again.</summary>
    public void ForgetTime()
    {
        if (now is null)
            return;

        now = null;
        ForgetDerivedValues();
    }

    /// <summary>Drops the hoisted values and the indexes of joins, when what they came from may have changed.</summary>
    public void ForgetDerivedValues()
    {
        memories?.Clear();
        for (var i = Globals.Length - 1; i > 0 && Linker.Globals[i].Variable.Name is null; i--)
            Globals[i] = default;
    }

    /// <summary>Tells whether a compiled call, made near an address on the stack, has room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasStackAt(nuint address) => stack.HasRoomAt(address);

    /// <summary>The collation that a URI, perhaps relative, names; or FOCH0002.</summary>
    public Collation FindCollation(string uri, string? baseUri)
    {
        var absolute = Uris.IsAbsolute(uri) ? uri : Uris.Resolve(uri, baseUri);
        return Settings.Collations?.Invoke(absolute) ?? Collation.Find(absolute)
            ?? throw ErrorCode.FOCH0002.Error($"there is no collation {Errors.Quote(uri)}");
    }

    /// <summary>What an operator remembers from one evaluation to the next; operators themselves are shared.</summary>
    public T MemoryOf<T>(Operator owner)
        where T : class, new()
    {
        if (!(memories ??= []).TryGetValue(owner, out var memory))
            memories.Add(owner, memory = new T());
        return (T)memory;
    }

    /// <summary>
    /// Gives this execution's one object of a type, such as its document pool, and creates it on first use.
    /// </summary>
    public T Service<T>(Func<Execution, T> create)
        where T : class
    {
        foreach (var service in services)
        {
            if (service is T found)
                return found;
        }

        var created = create(this);
        services.Add(created);
        return created;
    }

    private DateTimeOffset ReadClock()
    {
        if (Settings.ImplicitTimezone is { } offset)
            return Settings.Clock.GetUtcNow().ToOffset(offset);

        var local = Settings.Clock.GetLocalNow();
        Observer?.OnTimezone(Settings.Clock, local.Offset);
        return local;
    }
}
