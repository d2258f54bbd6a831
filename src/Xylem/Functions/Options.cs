using Xylem.Model;

namespace Xylem.Functions;

/// <summary>
/// Reads a map by the option parameter conventions: an entry that is not asked for is ignored, and one that is goes
/// through the function conversion rules.
/// </summary>
/// <param name="map">The options, or null if the argument was left out.</param>
/// <param name="function">The name of the function, for error messages.</param>
internal readonly struct Options(MapItem? map, string function)
{
    public bool Contains(string name) => map is not null && map.TryGet(Item.String(name), out _);

    /// <summary>The value of an option, converted to its type, or null if it is not given.</summary>
    public Sequence? Get(string name, SequenceType type)
    {
        if (map is null || !map.TryGet(Item.String(name), out var value))
            return null;
        return FunctionConversion.Apply(value, type, Role(name));
    }

    public bool? GetBoolean(string name) => Get(name, SequenceType.Boolean)?.Single.AsBoolean;

    public string? GetString(string name) => Get(name, SequenceType.String)?.Single.AsString;

    public FunctionItem? GetFunction(string name, FunctionType type) => Get(name, type.One)?.Single.AsFunction;

    /// <summary>The value of a string option, or null; one that is not among those permitted raises the code.</summary>
    public string? GetChoice(string name, ErrorCode code, params ReadOnlySpan<string> permitted)
    {
        var value = GetString(name);
        return value is null || permitted.Contains(value)
            ? value
            : throw code.Error(
                $"{Role(name)} must be one of {string.Join(", ", permitted!)}, but it is {Errors.Quote(value)}");
    }

    private string Role(string name) => $"the option \"{name}\" of {function}";
}
