using Xylem.Model;
using Xylem.Parsing;
using Xylem.Plans;
using Xylem.Runtime;
using Xylem.Serialization;
using Xylem.Updates;

namespace Xylem.Functions;

internal static class PutFunction
{
    [Function(
        "fn:put($node as node(), $uri as xs:string) as empty-sequence()",
        Traits = FunctionTraits.HasEffects | FunctionTraits.Updates)]
    [Function(
        "fn:put($node as node(), $uri as xs:string, $params as element()?) as empty-sequence()",
        Traits = FunctionTraits.HasEffects | FunctionTraits.Updates)]
    public static Sequence Put(
        StaticEnvironment environment, Execution execution, Node node, string uri, Item parameters = default)
    {
        if (node.Kind > NodeKind.Element)
            throw ErrorCode.FOUP0001.Error($"only a document or an element can be stored, and not {node}");

        var stored = new StoredNode(node, Resolve(uri, environment.BaseUri, execution), Read(parameters));
        execution.Updates.Pending.Add(PrimitiveKind.Put, node, stored, default);
        return Sequence.Empty;
    }

    private static string Resolve(string uri, string? baseUri, Execution execution)
    {
        if (!Uris.IsWellFormed(uri))
            throw ErrorCode.FOUP0002.Error($"{Errors.Quote(uri)} is not a valid URI");

        // Two spellings of one file must conflict.
        return Uris.FromPath(WritablePath(Uris.Resolve(uri, baseUri), execution.Settings.Parsing.Access));
    }

    /// <summary>The path of an absolute URI that the policy lets be written.</summary>
    public static string WritablePath(string absolute, ResourceAccess access)
    {
        if (Uris.ToPath(absolute) is not { Length: > 0 } path || path.Contains('\0'))
            throw ErrorCode.FOUP0002.Error($"cannot write {absolute}: it names no file");
        if (!access.AllowsFiles)
            throw ErrorCode.FOUP0002.Error($"cannot write {path}: writing files is not allowed");
        if (OperatingSystem.IsWindows() && path is ['\\' or '/', '\\' or '/', ..] && !access.AllowsNetwork)
            throw ErrorCode.FOUP0002.Error($"cannot write {path}: network access is off");
        return path;
    }

    private static SerializationParameters Read(Item parameters) =>
        parameters.IsAbsent ? SerializationParameters.None
        : ParameterDocument.IsRoot(parameters.AsNode) ? ParameterDocument.Read(parameters.AsNode)
        : throw ErrorCode.XPTY0004.Error(
            $"the parameters of fn:put must be an output:serialization-parameters element, not {parameters.AsNode}");
}
