using System.Runtime.CompilerServices;
using Xylem.Model;
using Xylem.Stemming;

namespace Xylem.Cli.Running;

/// <summary>Stands in for the Snowball rules, so that their assemblies load only when a query asks for them.</summary>
internal sealed class DeferredSnowball : ILanguageRules
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    public Func<string, string>? CreateStemmer(string language) => new SnowballRules().CreateStemmer(language);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public IEnumerable<string>? StopWords(string language) => new SnowballRules().StopWords(language);
}
