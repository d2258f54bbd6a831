using Xylem.Binding;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Serialization;

namespace Xylem.Tests;

/// <summary>Runs queries for tests.</summary>
internal static class Queries
{
    public static Sequence Evaluate(string query, string? xml = null, CompileSettings? settings = null)
    {
        // A bare null would be converted to the empty sequence, which is not the same as no context item.
        var context = xml is null
            ? default(Sequence?)
            : (Sequence)DocumentParser.Parse(xml, null, ParseOptions.Default);
        return QueryCompiler.Compile(new SourceText(query), settings ?? new CompileSettings()).Evaluate(
            new() { Variables = (name, _) => name is null ? context : null, ImplicitTimezone = TimeSpan.Zero });
    }

    /// <summary>
    /// The items of the result, parted by spaces: atomic values as strings, others as the adaptive method has them.
    /// </summary>
    public static string Run(string query, string? xml = null, CompileSettings? settings = null) =>
        string.Join(' ', Evaluate(query, xml, settings).ToArray().Select(Show));

    /// <summary>The local name of the error that the query raises.</summary>
    public static string ErrorOf(string query, string? xml = null, CompileSettings? settings = null) =>
        Assert.Throws<XylemException>(() => Evaluate(query, xml, settings)).Code.LocalName;

    private static string Show(Item item) => item.Kind.IsAtomic
        ? item.StringValue
        : Serializer.Serialize(
            item,
            SerializationParameters.None
                .With("method", "adaptive", NamespaceScope.Empty)
                .With("omit-xml-declaration", "yes", NamespaceScope.Empty));
}
