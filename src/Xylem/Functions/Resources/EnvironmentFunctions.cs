using System.Collections;
using Xylem.Model;
using Xylem.Runtime;

namespace Xylem.Functions;

internal static class EnvironmentFunctions
{
    [Function("fn:environment-variable($name as xs:string) as xs:string?")]
    public static string? EnvironmentVariable(string name, Execution execution) =>
        Snapshot.Of(execution).Variables.GetValueOrDefault(name);

    [Function("fn:available-environment-variables() as xs:string*")]
    public static Sequence AvailableEnvironmentVariables(Execution execution) =>
        Sequence.From(Snapshot.Of(execution).Variables.Keys.Order(StringComparer.Ordinal).Select(Item.String));

    /// <summary>The environment as it was when the execution first asked; empty if the policy hides it.</summary>
    private sealed class Snapshot
    {
        private Snapshot(bool isAllowed)
        {
            foreach (DictionaryEntry entry in isAllowed ? Environment.GetEnvironmentVariables() : new Hashtable())
                Variables[Legal((string)entry.Key)] = Legal((string?)entry.Value ?? "");
        }

        public Dictionary<string, string> Variables { get; } =
            new(OperatingSystem.IsWindows() ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);

        public static Snapshot Of(Execution execution) => execution.Service(static run =>
        {
            var isAllowed = run.Settings.Parsing.Access.AllowsEnvironment;
            if (isAllowed)
                run.Observer?.OnUnmonitorable("the environment");
            return new Snapshot(isAllowed);
        });

        // A prompt or a colour setting has escape characters, which no xs:string can hold.
        private static string Legal(string text) =>
            string.Concat(text.EnumerateRunes().Select(c => XmlChars.IsChar(c.Value) ? c.ToString() : "\uFFFD"));
    }
}
