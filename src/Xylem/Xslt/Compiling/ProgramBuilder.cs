using Xylem.Model;
using Xylem.Plans;
using Xylem.Serialization;

namespace Xylem.Xslt;

/// <summary>Collects the functions and global variables of all the packages of a stylesheet.</summary>
internal sealed class ProgramBuilder
{
    public GlobalVariable ContextItem { get; } = new(null, ItemType.Any.One);

    /// <summary>The value of the global context item.</summary>
    public Plan ContextValue { get; set; } =
        new ExternalValue(null, ItemType.Any.One, new Fail(ErrorCode.XPDY0002, "there is no global context item"));

    /// <summary>How each library package strips the documents that it loads.</summary>
    public Dictionary<string, Func<Node, Node>?> Preparations { get; } = [];

    public bool HasResultDocuments { get; set; }

    public List<GlobalDeclaration> Globals { get; } = [];

    public List<FunctionDeclaration> Functions { get; } = [];

    public QueryPlan Build(Plan body, SerializationParameters serialization) => new(
        [new(ContextItem, Check.Of(ContextValue, ContextItem.Type, "the global context item")), .. Globals],
        [.. Functions],
        body,
        serialization);
}
