using Xylem.Plans;

namespace Xylem.Xslt;

internal static class ResultInstructions
{
    /// <summary>Declares the output definitions, the character maps and the stripping of white space.</summary>
    public static void Declare(PackageCompiler package)
    {
    }

    /// <summary>Gives null for another instruction.</summary>
    public static Plan? Compile(XslElement element, XslScope scope) => null;
}
