using Xylem.Model;

namespace Xylem.Serialization;

/// <summary>The serialization parameters that have been set; each other one has its default.</summary>
internal sealed record SerializationParameters
{
    public static readonly SerializationParameters None = new(new string?[ParameterNames.Count]);

    private readonly string?[] values;

    private SerializationParameters(string?[] values) => this.values = values;

    /// <summary>The output method, or null if none is named.</summary>
    public string? Method => this[Parameter.Method];

    public string EncodingName => this[Parameter.Encoding] ?? "UTF-8";

    public bool Indents => Flag(Parameter.Indent) ?? false;

    public bool Normalizes => this[Parameter.NormalizationForm] is not (null or "none");

    /// <summary>The media type that is set, or else that of the method.</summary>
    public string MediaType => this[Parameter.MediaType] ?? Method switch
    {
        "html" or "xhtml" => "text/html",
        "json" => "application/json",
        "text" or "adaptive" => "text/plain",
        _ => "application/xml",
    };

    /// <summary>The parameters that are set, as text that <c>With</c> reads back with no namespaces in scope.</summary>
    public IEnumerable<(string Name, string Value)> Pairs
    {
        get
        {
            for (var i = 0; i < values.Length; i++)
            {
                if (values[i] is { } value)
                    yield return (((Parameter)i).Name, value);
            }
        }
    }

    /// <summary>A parameter's value in the form that <see cref="ParameterValues"/> gives it, or null.</summary>
    public string? this[Parameter parameter] => values[(int)parameter];

    public static bool IsParameter(string name) => ParameterNames.Find(name) is not null;

    /// <summary>Reads an <c>output:serialization-parameters</c> element.</summary>
    public static SerializationParameters FromElement(Node element) => ParameterDocument.Read(element);

    /// <summary>The value of a parameter that is yes or no, or null if it is neither.</summary>
    public bool? Flag(Parameter parameter) => this[parameter] switch
    {
        "yes" => true,
        "no" => false,
        _ => null,
    };

    /// <summary>The value of a parameter that is a list of names.</summary>
    public List<QName> Names(Parameter parameter) =>
        this[parameter] is { } text ? ParameterValues.ParseNames(text, NamespaceScope.Empty)! : [];

    /// <summary>Sets a parameter from its text, or raises SEPM0016.</summary>
    public SerializationParameters With(string name, string value, NamespaceScope scope) => With(
        ParameterNames.Find(name)
            ?? throw ErrorCode.SEPM0016.Error($"there is no serialization parameter {Errors.Quote(name)}"),
        value,
        scope);

    public SerializationParameters With(
        Parameter parameter, string value, NamespaceScope? scope = null, ErrorCode failure = ErrorCode.SEPM0016)
    {
        string?[] changed = [.. values];
        changed[(int)parameter] = ParameterValues.Canonical(parameter, value, scope ?? NamespaceScope.Empty)
            ?? throw failure.Error(
                $"the serialization parameter {parameter.Name} cannot be {Errors.Quote(value)}; "
                + $"it must be {ParameterValues.Expectation(parameter)}");
        return new(changed);
    }

    public SerializationParameters Without(Parameter parameter) =>
        new([.. values.Select((value, index) => index == (int)parameter ? null : value)]);

    public SerializationParameters OverriddenBy(SerializationParameters other)
    {
        var merged = new string?[values.Length];
        for (var i = 0; i < merged.Length; i++)
            merged[i] = other.values[i] ?? values[i];
        return new(merged);
    }

    public bool Equals(SerializationParameters? other) =>
        other is not null && values.AsSpan().SequenceEqual(other.values);

    public override int GetHashCode() => HashCode.Combine(Method, this[Parameter.Encoding], this[Parameter.Indent]);

    public override string ToString() => string.Join(' ', Pairs.Select(pair => $"{pair.Name}={pair.Value}"));
}
