namespace Xylem.Parsing;

/// <summary>The parts of documents that a query can reach. Any number of threads may parse with it.</summary>
/// <param name="Roots">The paths. A document gets all of them, since two expressions may name the same one.</param>
/// <param name="IsSliced">True if the query takes the document a slice at a time.</param>
internal sealed record Projection(PathState[] Roots, bool IsSliced = false);

/// <summary>The names of the elements that a projection has tested, whether it kept them or not.</summary>
internal sealed class TestedNames : HashSet<QName>;
