using Microsoft.AspNetCore.Http;

namespace Xylem.AspNetCore;

/// <summary>What the modules of a folder may do, and the limits on each request to them.</summary>
public sealed class XylemOptions
{
    /// <summary>Lets queries read <c>http:</c> and <c>https:</c> URIs and call other services.</summary>
    public bool AllowNetwork { get; set; }

    /// <summary>Lets updating functions save documents below the folder.</summary>
    public bool AllowWrites { get; set; }

    /// <summary>The most bytes in a request's body. The default is 4 MiB, and a larger body gets 413.</summary>
    public int MaxRequestBodySize { get; set => field = AtLeast(value, 0); } = 4 << 20;

    /// <summary>The most bytes in a response's body. The default is 64 MiB, and a larger one becomes 500.</summary>
    public int MaxResponseBodySize { get; set => field = AtLeast(value, 0); } = 64 << 20;

    /// <summary>How deep the XML or JSON of a request may nest. The default is 256, and more gets 400.</summary>
    public int MaxDepth { get; set => field = AtLeast(value, 1); } = 256;

    /// <summary>
    /// How long a request may take, or <see cref="System.Threading.Timeout.InfiniteTimeSpan"/>. The default is 30
    /// seconds. A body that takes longer to arrive gets 408, and a query that takes longer gets 503.
    /// </summary>
    public TimeSpan Timeout
    {
        get;
        set => field = value == System.Threading.Timeout.InfiniteTimeSpan || value is { Ticks: > 0, TotalDays: <= 49 }
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), "A time limit is positive, and at most 49 days.");
    } = TimeSpan.FromSeconds(30);

    /// <summary>The most bytes of responses that a folder keeps. The default is 32 MiB, and 0 keeps none.</summary>
    public long CacheSize { get; set => field = AtLeast(value, 0); } = 32 << 20;

    /// <summary>
    /// How long a look at the folder for changed modules holds. The default is half a second, and with zero each
    /// request looks.
    /// </summary>
    public TimeSpan ReloadInterval { get; set => field = AtLeast(value, TimeSpan.Zero); } = TimeSpan.FromSeconds(0.5);

    /// <summary>The namespaces, functions and modes with which every module is compiled.</summary>
    public StaticContext StaticContext { get; private set; } = new();

    /// <summary>
    /// Binds the host's variables and functions before a function is called. A response that uses one is not cached.
    /// </summary>
    public Action<HttpContext, DynamicContext>? OnRequest { get; set; }

    internal XylemOptions Copy()
    {
        var copy = (XylemOptions)MemberwiseClone();
        copy.StaticContext = new StaticContext(StaticContext);
        return copy;
    }

    private static T AtLeast<T>(T value, T least)
        where T : IComparable<T>
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(value, least);
        return value;
    }
}
