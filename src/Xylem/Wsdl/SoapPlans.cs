using System.Collections.Immutable;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Wsdl;

/// <summary>Calls an operation of a web service, with an argument for each field of its input and headers.</summary>
internal sealed record SoapCall(SoapOperation Operation, ImmutableArray<Plan> Arguments) : Plan, IActs, IBuildsOperator
{
    public Operator Build(OperatorBuilder builder) =>
        new SoapCallOperator(Operation, [.. Arguments.Select(argument => builder.Build(argument))]);

    protected override SequenceType Infer() => Operation.ResultType;
}

/// <summary>All that a call needs of a WSDL, so that a saved plan reads none. A one-way call has no output.</summary>
internal sealed record SoapOperation(
    string Name,
    string Address,
    string Action,
    long TimeoutMilliseconds,
    SoapMessage Input,
    ImmutableArray<SoapField> Headers,
    SoapMessage? Output) : PlanNode
{
    public ImmutableArray<SequenceType> ParameterTypes =>
        [.. Input.Fields.Concat(Headers).Select(parameter => parameter.ParameterType)];

    public SequenceType ResultType => Output?.Fields switch
    {
        null or [] => SequenceType.Empty,
        [var only] => only.ValueType,
        _ => new KindTest(NodeKind.Element).ZeroOrMore,
    };
}

/// <summary>The content of a SOAP body: fields, which in the rpc and wrapped styles are inside one element.</summary>
internal sealed record SoapMessage(QName? Wrapper, ImmutableArray<SoapField> Fields) : PlanNode;

/// <summary>How the element of a field stands for a value.</summary>
internal enum SoapForm
{
    /// <summary>Its text is an atomic value.</summary>
    Atomic,

    /// <summary>It is the value itself.</summary>
    Element,

    /// <summary>Its children are the value.</summary>
    Children,

    /// <summary>It holds a node, or an atomic value whose type <c>xsi:type</c> gives.</summary>
    Any,

    /// <summary>Each of its children is an entry that stands for an item.</summary>
    List,
}

/// <summary>A parameter or a result. <c>Content</c> is the type of what one of its elements stands for.</summary>
internal sealed record SoapField(
    QName Name,
    SoapForm Form,
    SequenceType Content,
    SoapField? Entry = null,
    bool IsOptional = false,
    bool IsRepeated = false,
    bool IsNillable = false) : PlanNode
{
    public SequenceType ValueType => Content with
    {
        Occurrence = Content.Occurrence
            | (IsOptional || IsNillable ? Occurrence.Zero : 0)
            | (IsRepeated ? Occurrence.Many : 0),
    };

    /// <summary>Wider than the value's type, since no rule of XQuery makes an xs:int of the literal 1.</summary>
    public SequenceType ParameterType => ValueType with
    {
        ItemType = Content.ItemType switch
        {
            AtomicItemType { Type: AtomicType { Kind: ItemKind.Integer } } => ItemType.Integer,
            AtomicItemType { Type: AtomicType { Kind: ItemKind.String or ItemKind.AnyUri } } => ItemType.String,
            AtomicItemType { Type: AtomicType { Kind: ItemKind.Float } } => ItemType.Double,
            AtomicItemType { Type: AtomicType { Kind: ItemKind.DateTime } } =>
                new AtomicItemType(BuiltInTypes.DateTime),
            var other => other,
        },
    };
}
