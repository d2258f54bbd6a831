using System.Xml;
using Xylem.Binding;
using Xylem.Model;

namespace Xylem.AspNetCore;

/// <summary>A function as clients see it. One that is declared to give nothing has no result.</summary>
internal sealed record SoapOperation(ServiceFunction Function, IReadOnlyList<Part> Parameters, Part? Result)
{
    public string Name => Function.Name.LocalName;
}

/// <summary>The operations of an exposed module.</summary>
internal sealed class SoapService
{
    private readonly OrderedDictionary<string, SoapOperation> operations = [];
    private readonly List<string> omissions = [];

    public SoapService(ServiceModule module, ServiceDeclaration declaration)
    {
        Namespace = module.Namespace;
        Name = declaration.ServiceName ?? XmlConvert.EncodeLocalName(Path.GetFileNameWithoutExtension(module.Name));
        EndpointName = declaration.EndpointName ?? $"{Name}Port";
        foreach (var overloads in module.Functions.GroupBy(function => function.Name))
        {
            foreach (var function in overloads.OrderByDescending(function => function.Parameters.Count))
                Add(function);
        }
    }

    public string Namespace { get; }

    public string Name { get; }

    public string EndpointName { get; }

    public IEnumerable<SoapOperation> Operations => operations.Values;

    /// <summary>Says of each public function that is no operation why it is not.</summary>
    public IReadOnlyList<string> Omissions => omissions;

    public SoapOperation? Find(QName name) =>
        name.NamespaceUri == Namespace && operations.TryGetValue(name.LocalName, out var found) ? found : null;

    private void Add(ServiceFunction function)
    {
        if (FindObstacle(function) is { } obstacle)
        {
            omissions.Add($"{function} is not a SOAP operation, since {obstacle}");
            return;
        }

        var parameters = function.Parameters.Select(parameter => PartOf(parameter.Name.LocalName, parameter.Type));
        var type = function.ResultType;
        var result = type.Occurrence == Occurrence.Zero ? null : PartOf(SoapNames.Return, type);
        operations.Add(function.Name.LocalName, new SoapOperation(function, [.. parameters], result));
    }

    private string? FindObstacle(ServiceFunction function)
    {
        var parameters = function.Parameters;
        var types = parameters.Select(parameter => parameter.Type).Append(function.ResultType);
        if (types.FirstOrDefault(type => PartType.Of(type) is null) is { } alien)
            return $"a message cannot hold {alien}";
        if (parameters.DistinctBy(parameter => parameter.Name.LocalName).Count() < parameters.Count)
            return "two of its parameters have one local name";
        return operations.TryGetValue(function.Name.LocalName, out var other) ? $"{other.Function} has its name" : null;
    }

    private static Part PartOf(string name, SequenceType type) => new(name, PartType.Of(type)!);
}
