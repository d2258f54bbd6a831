using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;
using Xylem.Schema;

namespace Xylem.Xslt;

/// <summary>Replaces each document, element and attribute by a validated copy, with the errors of XSLT.</summary>
internal sealed record ValidateNodes(Plan Input, SchemaSet Schemas, bool IsLax, SchemaType? AsType)
    : Plan, IBuildsOperator, ICreatesNodes
{
    public Operator Build(OperatorBuilder builder) => new Validating(this, builder.Build(Input));

    protected override SequenceType Infer() => DeepCopy.TypeOfCopies(Input.Type);

    // XSD assesses such an element strictly against that type, even if it has no declaration.
    private static bool NamesItsType(Node node) =>
        ValidationRoot.Of(node).Attribute(Namespaces.SchemaInstance, "type") is not null;

    private Node Validate(Node node) => node.Kind switch
    {
        NodeKind.Document or NodeKind.Element => Schemas.Validate(node, IsLax || NamesItsType(node), AsType),
        NodeKind.Attribute when AsType is ComplexType =>
            throw ErrorCode.XTTE1535.Error($"{node} cannot have the complex type {AsType}"),
        NodeKind.Attribute => Schemas.ValidateAttribute(node, IsLax, (SimpleType?)AsType),
        _ => node,
    };

    // The validator speaks in the codes of XQuery.
    private ErrorCode? CodeFor(XylemException error, Node node) =>
        error.Is(ErrorCode.XQDY0061) ? ErrorCode.XTTE1550
        : error.Is(ErrorCode.XQDY0084) ? ErrorCode.XTTE1512
        : !error.Is(ErrorCode.XQDY0027) && !error.Is(ErrorCode.XPTY0004) ? null
        : node.Kind == NodeKind.Document && ValidationErrors.ConcernsIds(error) ? ErrorCode.XTTE1555
        : AsType is not null ? ErrorCode.XTTE1540
        : IsLax ? ErrorCode.XTTE1515
        : ErrorCode.XTTE1510;

    private sealed class Validating(ValidateNodes plan, Operator input) : Operator
    {
        public override Sequence Evaluate(Frame frame)
        {
            var items = new SequenceBuilder();
            foreach (var item in input.Evaluate(frame))
                items.Add(item.IsNode ? (Item)Validate(item.AsNode) : item);
            return items.Build();
        }

        private Node Validate(Node node)
        {
            try
            {
                return plan.Validate(node);
            }
            catch (XylemException error) when (plan.CodeFor(error, node) is { } code)
            {
                throw code.Error(error.Message, error.Location ?? Position.ToLocation());
            }
            catch (XylemException error) when (error.Locate(Position))
            {
                throw;
            }
        }
    }
}
