using Xylem.Model;
using Xylem.Plans;

namespace Xylem;

/// <summary>A variable whose value a <see cref="DynamicContext"/> gives.</summary>
public sealed class ExternalVariable
{
    internal ExternalVariable(ExternalValue value)
    {
        Name = value.Name!;
        Type = value.DeclaredType.ToString();
        HasDefault = value.Default is not Fail { Code: ErrorCode.XPDY0002 };
    }

    /// <summary>The name.</summary>
    public QName Name { get; }

    /// <summary>The sequence type, as a query would write it.</summary>
    public string Type { get; }

    /// <summary>Whether the query gives it a value for when none is bound.</summary>
    public bool HasDefault { get; }

    /// <summary>Formats the variable as <c>$name as type</c>.</summary>
    public override string ToString() => $"${Name} as {Type}";
}

/// <summary>A function that the host implements.</summary>
public sealed class ExternalFunction
{
    internal ExternalFunction(DeclaredFunction function)
    {
        Name = function.Name;
        ParameterTypes = [.. function.Signature.Parameters.Select(type => type.ToString())];
        Result = function.Signature.Result;
    }

    /// <summary>The name.</summary>
    public QName Name { get; }

    /// <summary>The sequence type of each parameter, as a query would write it.</summary>
    public IReadOnlyList<string> ParameterTypes { get; }

    /// <summary>The sequence type of the result, as a query would write it.</summary>
    public string ResultType => Result.ToString();

    internal SequenceType Result { get; }

    /// <summary>Formats the function as <c>name(types) as type</c>.</summary>
    public override string ToString() => $"{Name}({string.Join(", ", ParameterTypes)}) as {ResultType}";
}
