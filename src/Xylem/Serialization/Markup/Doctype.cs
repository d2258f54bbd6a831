namespace Xylem.Serialization;

/// <summary>The identifiers of a document type declaration. An empty parameter counts as absent.</summary>
internal readonly record struct Doctype(string? PublicId, string? SystemId)
{
    public static Doctype Of(SerializationParameters parameters) => new(
        parameters[Parameter.DoctypePublic] is { Length: > 0 } publicId ? publicId : null,
        parameters[Parameter.DoctypeSystem] is { Length: > 0 } systemId ? systemId : null);

    public string Declare(string root) => (PublicId, SystemId) switch
    {
        (null, null) => $"<!DOCTYPE {root}>",
        (null, _) => $"<!DOCTYPE {root} SYSTEM {Literal(SystemId)}>",
        (_, null) => $"<!DOCTYPE {root} PUBLIC {Literal(PublicId)}>",
        _ => $"<!DOCTYPE {root} PUBLIC {Literal(PublicId)} {Literal(SystemId)}>",
    };

    private static string Literal(string id) => id.Contains('"') ? $"'{id}'" : $"\"{id}\"";
}
