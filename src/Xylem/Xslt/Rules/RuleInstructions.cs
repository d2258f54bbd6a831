using Xylem.Plans;

namespace Xylem.Xslt;

internal static class RuleInstructions
{
    /// <summary>Declares the modes, keys and accumulators of a package, before the bodies of its templates.</summary>
    public static void Declare(PackageCompiler package)
    {
    }

    /// <summary>Gives null for another instruction.</summary>
    public static Plan? Compile(XslElement element, XslScope scope) => null;

    /// <summary>Applies templates in the mode that a transformation starts in.</summary>
    /// <param name="package">The top package.</param>
    /// <param name="mode">Null for the default mode, or a name; <c>xsl:unnamed</c> is the unnamed mode.</param>
    /// <param name="selection">The initial match selection.</param>
    /// <param name="context">A template context.</param>
    public static Plan ApplyInitially(PackageCompiler package, QName? mode, Plan selection, Plan context) =>
        throw new NotImplementedException();
}
