using Xylem.Model;

namespace Xylem.Xslt;

/// <summary>A top-level element of a stylesheet module.</summary>
/// <param name="Element">The element.</param>
/// <param name="Precedence">Its import precedence; a higher one wins.</param>
/// <param name="LowestImported">The lowest precedence among the modules that its own imports, or else its own.</param>
internal sealed record Declaration(XslElement Element, int Precedence, int LowestImported);

/// <summary>A stylesheet with all the modules that it includes and imports.</summary>
/// <param name="Root">The outermost element of the principal module; a simplified stylesheet has been expanded.</param>
/// <param name="Declarations">Those in the XSLT namespace, by rising precedence and then in declaration order.</param>
/// <param name="StaticValues">The value of each static variable and parameter, by its element.</param>
internal sealed record Package(
    XslElement Root, IReadOnlyList<Declaration> Declarations, IReadOnlyDictionary<XslElement, Sequence> StaticValues)
{
    /// <summary>The outermost element of each module, the principal one first.</summary>
    public IReadOnlyList<XslElement> Modules { get; init; } = [Root];

    public IEnumerable<Declaration> OfKind(string kind) =>
        Declarations.Where(declaration => declaration.Element.Kind == kind);
}
