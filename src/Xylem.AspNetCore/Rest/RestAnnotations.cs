using Microsoft.Net.Http.Headers;
using Xylem.Model;
using Xylem.Serialization;

namespace Xylem.AspNetCore;

/// <summary>Reads and checks the RESTXQ annotations of one function.</summary>
internal sealed class RestAnnotations
{
    private readonly ServiceFunction function;
    private readonly NamespaceScope prefixes;

    public RestAnnotations(ServiceFunction function, NamespaceScope prefixes)
    {
        (this.function, this.prefixes) = (function, prefixes);
        Sources = new ArgumentSource?[function.Parameters.Count];
        foreach (var annotation in function.Annotations)
            Read(annotation);

        if (Path is null)
            throw RestNames.Invalid($"{function} has RESTXQ annotations, but no %rest:path", function.Position);
        foreach (var (parameter, source) in function.Parameters.Zip(Sources))
        {
            if (source is null && !parameter.Type.Occurrence.AllowsZero)
                throw RestNames.Invalid($"no annotation of {function} binds ${parameter.Name}", function.Position);
        }
    }

    public PathTemplate Path { get; private set; }

    public List<string> Methods { get; } = [];

    public List<MediaTypeHeaderValue> Consumes { get; } = [];

    public List<MediaTypeHeaderValue> Produces { get; } = [];

    /// <summary>For each parameter, where its value comes from; null for the empty sequence.</summary>
    public ArgumentSource?[] Sources { get; }

    public SerializationParameters Output { get; private set; } = SerializationParameters.None;

    private static IEnumerable<MediaTypeHeaderValue> MediaTypes(IReadOnlyList<string> values) =>
        MediaTypeHeaderValue.TryParseStrictList([.. values], out var types) && values.All(RestResponse.IsHeaderValue)
            ? types.Select(type => type.CopyAsReadOnly())
            : throw new FormatException("it takes media types, such as \"application/xml\"");

    private void Read(ServiceAnnotation annotation)
    {
        try
        {
            if (annotation.Name.NamespaceUri == RestNames.Rest)
                ReadRest(annotation.Name.LocalName, [.. annotation.Values]);
            else if (annotation.Name.NamespaceUri == Namespaces.Output)
                Output = Output.With(annotation.Name.LocalName, string.Join(' ', annotation.Values), prefixes);
        }
        catch (Exception error) when (error is FormatException or XylemException or ArgumentException or HttpError)
        {
            throw RestNames.Invalid($"%{annotation.Name} is not valid: {error.Message}", annotation.Position);
        }
    }

    private void ReadRest(string name, string[] values)
    {
        switch (name)
        {
            case "path":
                ReadPath(values);
                break;
            case "GET" or "HEAD" or "DELETE" or "OPTIONS" or "POST" or "PUT" or "PATCH":
                ReadMethod([name, .. values]);
                break;
            case "method":
                ReadMethod(values);
                break;
            case "consumes" or "produces":
                (name == "consumes" ? Consumes : Produces).AddRange(MediaTypes(values));
                break;
            case "query-param" or "form-param" or "header-param" or "cookie-param":
                ReadParameter(name, values);
                break;
            default:
                throw new FormatException("there is no such annotation");
        }
    }

    private void ReadPath(string[] values)
    {
        Path = Path is null && values is [var template]
            ? PathTemplate.Parse(template)
            : throw new FormatException("a function has one path");
        foreach (var (index, variable) in Path.Variables.Index())
            Sources[Unbound(variable)] = new PathSource(index);
    }

    private void ReadMethod(string[] values)
    {
        if (values is not ([_] or [_, _]) || !RestNames.IsToken(values[0]))
            throw new FormatException("it takes a method, and at most a variable for the body");

        Methods.Add(values[0].ToUpperInvariant());
        if (values is not [_, var body])
            return;
        if (Methods[^1] is "GET" or "HEAD")
            throw new FormatException($"{Methods[^1]} has no body");

        // Several methods can name the one parameter for the body.
        if (Sources[IndexOf(VariableOf(body))] is not BodySource)
            Sources[Unbound(VariableOf(body))] = new BodySource();
    }

    private void ReadParameter(string kind, string[] values)
    {
        if (values is not [var name, var variable, .. var defaults])
            throw new FormatException("it takes a name, a variable such as \"{$name}\", and any default values");
        if (kind == "header-param" && !RestNames.IsToken(name))
            throw new FormatException($"\"{name}\" is not the name of a header");

        var index = Unbound(VariableOf(variable));
        var fallback = Sequence.From(defaults.Select(Item.Untyped));
        if (!fallback.IsEmpty)
            ServiceRequest.Convert(fallback, function.Parameters[index]);
        Sources[index] = kind switch
        {
            "query-param" => new QuerySource(name, fallback),
            "form-param" => new FormSource(name, fallback),
            "header-param" => new HeaderSource(name, fallback),
            _ => new CookieSource(name, fallback),
        };
    }

    private static string VariableOf(string template) =>
        PathPart.Parse(template.Trim()) is [[{ IsVariable: true, Pattern: null } variable]]
            ? variable.Text
            : throw new FormatException($"\"{template}\" is not written as {{$name}}");

    private int Unbound(string variable) => IndexOf(variable) is var index && Sources[index] is null
        ? index
        : throw new FormatException($"${variable} is bound twice");

    private int IndexOf(string variable)
    {
        var name = HostNames.Resolve(HostNames.Check(variable), prefixes, "");
        return function.Parameters.ToList().FindIndex(parameter => parameter.Name == name) is >= 0 and var index
            ? index
            : throw new FormatException($"{function} has no parameter ${variable}");
    }
}
