using Xylem.Binding;
using Xylem.Runtime;

namespace Xylem;

/// <summary>The pipeline from text to an executable.</summary>
internal static class QueryCompiler
{
    public static Executable Compile(SourceText source, CompileSettings settings) => new(Binder.Bind(source, settings));
}
