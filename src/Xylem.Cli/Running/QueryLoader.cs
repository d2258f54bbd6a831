using Xylem.Cli.Arguments;
using Xylem.Cli.Input;
using Xylem.Parsing;
using Xylem.PlanFiles;
using Xylem.Plans;

namespace Xylem.Cli.Running;

/// <summary>The one place where the command gets its plan, from a query or from a plan file.</summary>
internal static class QueryLoader
{
    public static QueryPlan Load(Options options, Setup setup, Stream standardInput)
    {
        var query = options.Query!;
        if (query.Kind == SourceKind.Literal)
            return QueryCompiler.Plan(new SourceText(query.Text, "<query>"), setup.Compiling);

        using var file = query.Uri is { } uri ? setup.UserAccess.Open(uri, ErrorCode.FODC0002) : null;
        var bytes = ResourceAccess.ReadAll(file ?? standardInput, query.Uri, ErrorCode.FODC0002);
        return !options.IsQueryAPlan && QueryEncoding.Decode(bytes, query.Name) is var source
            && !PlanFile.IsPlan(source.Text)
            ? QueryCompiler.Plan(source, setup.Compiling)
            : PlanFile.Read(new MemoryStream(bytes.ToArray()), query.Uri ?? query.Name, setup.Compiling);
    }
}
