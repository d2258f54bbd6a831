using Xylem.Binding;
using Xylem.Model;

namespace Xylem.AspNetCore;

/// <summary>A compiled library module of the folder.</summary>
/// <param name="Name">Its path from the folder, with forward slashes, such as <c>shop/cart.xqm</c>.</param>
/// <param name="Namespace">Its target namespace.</param>
/// <param name="Prefixes">The namespaces of its prolog.</param>
/// <param name="Options">Its option declarations; of two with one name, the last.</param>
/// <param name="Functions">Its public functions, in the order of their declarations.</param>
internal sealed record ServiceModule(
    string Name,
    string Namespace,
    NamespaceScope Prefixes,
    IReadOnlyDictionary<QName, string> Options,
    IReadOnlyList<ServiceFunction> Functions)
{
    /// <summary>Null unless the module is exposed over SOAP.</summary>
    public ServiceDeclaration? WebService { get; init; }
}

/// <summary>A public function, which <see cref="ServiceRequest.Invoke"/> calls.</summary>
internal sealed record ServiceFunction(
    QName Name,
    IReadOnlyList<ServiceParameter> Parameters,
    SequenceType ResultType,
    IReadOnlyList<ServiceAnnotation> Annotations,
    SourcePosition Position)
{
    /// <summary>True for an updating or a sequential function.</summary>
    public bool Updates { get; init; }

    /// <summary>A main module that calls this function when it is given <see cref="Index"/>.</summary>
    public required PreparedProgram Program { get; init; }

    public required int Index { get; init; }

    public override string ToString() => $"{Name}#{Parameters.Count}";
}

internal sealed record ServiceParameter(QName Name, SequenceType Type);

/// <summary>An annotation with the text of its literals.</summary>
internal sealed record ServiceAnnotation(QName Name, IReadOnlyList<string> Values, SourcePosition Position);
