using Xylem.Binding;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Runtime;

namespace Xylem.Tests.Emit;

/// <summary>Runs a query on both back ends.</summary>
internal static class Backends
{
    /// <summary>
    /// The result, or the error's code and place, which the two must agree on down to types and messages.
    /// </summary>
    public static string Agreed(
        string query, CompileSettings? settings = null, string? xml = null, ExecutionSettings? execution = null)
    {
        settings ??= new CompileSettings();
        execution ??= ExecutionSettings.Default;
        if (xml is not null)
        {
            Sequence document = DocumentParser.Parse(xml, null, ParseOptions.Default);
            execution = execution with { Variables = (_, _) => document };
        }

        var expected = Run(query, settings with { Backend = Backend.Interpreter }, execution);
        var actual = Run(query, settings with { Backend = Backend.Compiler }, execution);
        Assert.True(expected == actual, $"{query}\ninterpreter: {expected}\ncompiler: {actual}");
        return actual.Summary;
    }

    public static Executable Compile(string query) =>
        QueryCompiler.Compile(new SourceText(query), new CompileSettings { Backend = Backend.Compiler });

    public static string Show(Sequence items) => string.Join(' ', items.ToArray().Select(item => item.StringValue));

    private static (string Summary, string Detail) Run(
        string query, CompileSettings settings, ExecutionSettings execution)
    {
        var executable = QueryCompiler.Compile(new SourceText(query), settings);
        try
        {
            var result = executable.Evaluate(execution);
            return (Show(result), string.Join(' ', result.ToArray()));
        }
        catch (XylemException error)
        {
            return ($"{error.Code.LocalName} at {error.Location?.Line}:{error.Location?.Column}", error.Message);
        }
    }
}
