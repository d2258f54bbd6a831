using Xylem.Cli.Arguments;
using Xylem.Cli.Input;
using Xylem.Parsing;
using Xylem.Runtime;

namespace Xylem.Cli.Running;

/// <summary>The one place where the command gets its executable.</summary>
internal static class QueryLoader
{
    public static Executable Load(Options options, Setup setup, Stream standardInput)
    {
        var source = Read(options.Query!, setup, standardInput);
        return options.PrintsStores
            ? StoreReport.Compile(source, setup.Compiling)
            : QueryCompiler.Compile(source, setup.Compiling);
    }

    private static SourceText Read(InputSource query, Setup setup, Stream standardInput)
    {
        if (query.Kind == SourceKind.Literal)
            return new SourceText(query.Text, "<query>");

        using var file = query.Uri is { } uri ? setup.UserAccess.Open(uri, ErrorCode.FODC0002) : null;
        var bytes = ResourceAccess.ReadAll(file ?? standardInput, query.Uri, ErrorCode.FODC0002);
        return new SourceText(QueryEncoding.Decode(bytes), query.Name);
    }
}
