using Xylem.Model;

namespace Xylem.Xslt;

/// <summary>A compiled stylesheet.</summary>
internal sealed class Stylesheet
{
    public Stylesheet(Node principal, XsltSettings settings)
    {
        Package = new PackageCompiler(new StylesheetLoader(settings).Load(principal), settings, new ProgramBuilder());
        Package.Compile();
    }

    public PackageCompiler Package { get; }
}
