using System.Runtime.CompilerServices;
using Xylem.Contexts;

namespace Xylem.Tests.Contexts;

public sealed class BrokerTests
{
    private readonly VariablesBroker broker = new();
    private readonly ThreadContext thread = new();

    [Fact]
    public void Contexts_with_one_id_are_one_context_of_one_broker()
    {
        broker.StartScope(new Custom("a"));
        broker.Put(new Custom("a"), "k", 1);
        Assert.Equal(1, broker.Get<int>(new Custom("a"), "k"));
        Assert.False(broker.IsStarted(new Custom("A")));
        Assert.False(VariablesBroker.Default.IsStarted(new Custom("a")));
        broker.EndScope(new Custom("a"));
        Assert.False(broker.TryGet(new Custom("a"), "k", out int _));
    }

    [Fact]
    public void Each_error_says_its_cause()
    {
        Fails<ArgumentNullException>("cannot be null", () => broker.StartScope(null));
        Fails<ContextException>("as its id", () => broker.StartScope(new Custom(null)));
        Fails<ContextException>("as its id", () => broker.StartScope(new Custom("")));
        Fails<ContextException>("\"thread\" is not started", () => broker.Get<object>(thread, "k"));
        Fails<ContextException>("is not started", () => broker.Put(thread, "k", 1));
        Fails<ContextException>("is not started", () => broker.EndScope(thread));
        Fails<ContextException>("already registered", () => broker.Register("thread", thread));
        using var scope = broker.StartScope(thread);
        Fails<ArgumentException>("key of an object", () => broker.Put(thread, null, 1));
        Fails<ArgumentException>("key of an object", () => broker.Put(thread, "", 1));
        Fails<ContextException>("no object with the key \"k\"", () => broker.Get<object>(thread, "k"));
        broker.Put(thread, "k", null);
        Fails<ContextException>("is null", () => broker.Get<object>(thread, "k"));
        broker.Put(thread, "k", 1);
        Fails<ContextException>("System.Int32, not a System.String", () => broker.Get<string>(thread, "k"));
    }

    [Theory]
    [InlineData("None", "BeforeStart:False AfterStart:True BeforeEnd:True AfterEnd:False")]
    [InlineData("BeforeStart", "BeforeStart:False")]
    [InlineData("AfterStart", "BeforeStart:False AfterStart:True")]
    [InlineData("BeforeEnd", "BeforeStart:False AfterStart:True BeforeEnd:True AfterEnd:False")]
    public void Events_come_once_and_a_failing_one_leaves_no_scope(string failing, string expected)
    {
        var context = new Custom("a", failing);
        var error = Record.Exception(() =>
        {
            using var scope = broker.StartScope(context);
            broker.EndScope(new Custom("a"));
        });
        Assert.Equal(failing, error?.Message ?? "None");
        Assert.Equal(expected, string.Join(' ', context.Events));
        Assert.False(broker.IsStarted(context));
    }

    [Fact]
    public async Task Ten_thousand_concurrent_scopes_see_only_their_own_variables()
    {
        const int Count = 10_000;
        var dynamics = new DynamicContext().UseBroker(broker);
        var query = new XylemEngine().PrepareXQuery(
            $"declare variable $Q{{{VariablesBroker.NamespaceOf("thread")}}}n external; "
            + $"$Q{{{VariablesBroker.NamespaceOf("thread")}}}n");
        var allStarted = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var started = 0;
        using var outer = broker.StartScope(thread);
        broker.Put(thread, "n", -1);

        var seen = await Task.WhenAll(Enumerable.Range(0, Count).Select(async n =>
        {
            using var scope = broker.StartScope(thread);
            await Task.Yield();
            broker.Put(thread, "n", n);
            if (Interlocked.Increment(ref started) == Count)
                allStarted.SetResult();
            await allStarted.Task;
            return (broker.Get<int>(thread, "n"), query.Execute(dynamics).Single<int>());
        }));

        Assert.Equal(Enumerable.Range(0, Count).Select(n => (n, n)), seen);
        Assert.Equal(-1, broker.Get<int>(thread, "n"));
    }

    [Fact]
    public async Task The_unique_context_is_common_to_all_flows()
    {
        using var scope = await Task.Run(() => broker.StartScope(new UniqueContext()));
        await Task.Run(() => broker.Put(new UniqueContext(), "k", 7));
        Assert.Equal(7, broker.Get<int>(new Custom("1"), "k"));
        Fails<ContextException>("already started", () => broker.StartScope(new UniqueContext()));
    }

    [Fact]
    public void A_flow_that_outlives_its_scope_holds_no_object_and_sees_no_outer_one()
    {
        using var outer = broker.StartScope(thread);
        broker.Put(thread, "k", "outer");
        var inner = broker.StartScope(thread);
        var value = PutNewObject();
        var flow = ExecutionContext.Capture();
        GC.Collect();
        Assert.True(value.IsAlive);

        inner.Dispose();
        GC.Collect();
        Assert.False(value.IsAlive);
        Assert.Equal("outer", broker.Get<string>(thread, "k"));
        ExecutionContext.Run(
            flow, _ => Fails<ContextException>("has ended", () => broker.Get<object>(thread, "k")), null);
    }

    private static void Fails<T>(string message, Action action)
        where T : Exception => Assert.Contains(message, Assert.Throws<T>(action).Message);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private WeakReference PutNewObject()
    {
        var value = new object();
        broker.Put(thread, "k", value);
        return new WeakReference(value);
    }

    private sealed class Custom(string id, string failing = null) : IVariablesContext, IContextEventListener
    {
        public string ContextId => id;

        public List<string> Events { get; } = [];

        public void BeforeStart(VariablesBroker broker) => Note(broker);

        public void AfterStart(VariablesBroker broker) => Note(broker);

        public void BeforeEnd(VariablesBroker broker) => Note(broker);

        public void AfterEnd(VariablesBroker broker) => Note(broker);

        private void Note(VariablesBroker broker, [CallerMemberName] string name = "")
        {
            Events.Add($"{name}:{broker.IsStarted(this)}");
            if (name == failing)
                throw new IOException(name);
        }
    }
}
