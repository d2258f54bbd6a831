using System.Globalization;
using Xylem.AspNetCore;
using Xylem.Stemming;

namespace Xylem.Server;

/// <summary>Reads the <c>name=number</c> pairs in which the command hands over the flags that it has checked.</summary>
internal static class Settings
{
    private static readonly Dictionary<string, Action<XylemOptions, long>> Setters = new()
    {
        ["network"] = (options, value) => options.AllowNetwork = value != 0,
        ["writes"] = (options, value) => options.AllowWrites = value != 0,
        ["scripting"] = (options, value) => options.StaticContext.ScriptingMode = value != 0,
        ["timeout-ticks"] = (options, value) => options.Timeout = TimeSpan.FromTicks(value),
        ["request-size"] = (options, value) => options.MaxRequestBodySize = (int)value,
        ["response-size"] = (options, value) => options.MaxResponseBodySize = (int)value,
        ["depth"] = (options, value) => options.MaxDepth = (int)value,
        ["cache-size"] = (options, value) => options.CacheSize = value,
    };

    public static void Apply(string[] pairs, XylemOptions options)
    {
        options.StaticContext.UseSnowball();
        foreach (var pair in pairs)
        {
            if (pair.Split('=') is not [var name, var value] || !Setters.TryGetValue(name, out var set))
                throw new ArgumentException($"{pair} is no setting");
            set(options, long.Parse(value, CultureInfo.InvariantCulture));
        }
    }
}
