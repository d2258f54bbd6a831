namespace Xylem.Model;

/// <summary>An entity that a DTD declares with a notation.</summary>
/// <param name="Uri">Its system identifier, made absolute.</param>
/// <param name="PublicId">Its public identifier, if it has one.</param>
internal sealed record UnparsedEntity(string Uri, string? PublicId);
