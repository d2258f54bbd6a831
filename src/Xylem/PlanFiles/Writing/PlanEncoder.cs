using Xylem.Model;
using Xylem.Plans;

namespace Xylem.PlanFiles;

/// <summary>
/// Turns plan nodes into elements. The generated <c>RecordCodec</c> calls it for each field of a node.
/// </summary>
internal sealed class PlanEncoder
{
    private readonly Dictionary<Variable, string> variables = [];
    private readonly Dictionary<SourceText, LineIndex> lines = [];
    private readonly Action<Plan, PlanElement>? annotate;
    private int bindings;

    // The file of the enclosing expression, which those inside it do not repeat.
    private string file = "";

    /// <param name="annotate">Adds attributes to the element of each expression.</param>
    public PlanEncoder(Action<Plan, PlanElement>? annotate = null)
    {
        this.annotate = annotate;
        Values = new ValueEncoder(this);
    }

    public ValueEncoder Values { get; }

    public void AddPart(PlanElement parent, string part, PlanNode node) =>
        parent.AddPart(part, StackGuard.IsLow ? StackGuard.Continue(node, Encode) : Encode(node));

    /// <summary>Adds the binding of a variable.</summary>
    public void AddPart(PlanElement parent, string part, Variable variable)
    {
        var id = variables[variable] = $"{variable.Name?.LocalName}#{++bindings}";
        var element = new PlanElement("variable").Set("id", id);
        parent.AddPart(part, element.Set("name", Values.Text(variable.Name)).Set("type", Values.Text(variable.Type)));
    }

    public void AddPart(PlanElement parent, string part, Sequence items)
    {
        if (items.IsRange)
        {
            var range = new PlanElement("range").Set("first", Values.Text(items.First.Bits));
            parent.AddPart(part, range.Set("count", Values.Text(items.Count)));
            return;
        }

        foreach (var item in items)
            parent.AddPart(part, Encode(item));
    }

    public string IdOf(Variable variable) => variables[variable];

    private PlanElement Encode(Item item)
    {
        if (!item.Kind.IsAtomic)
            throw PlanErrors.CannotSave($"it has {Describe.Item(item)} as a constant");

        var text = item.Kind is ItemKind.QName or ItemKind.Notation ? Values.Text(item.AsQName) : item.StringValue;
        return new PlanElement("atomic").Set("type", Values.Text(item.Type)).Set("value", text);
    }

    private PlanElement Encode(PlanNode node)
    {
        if (node is not Plan plan)
            return RecordCodec.Write(node, this);

        var outer = file;
        var own = file = plan.Position.Source is { } source ? source.File ?? "" : outer;
        var element = RecordCodec.Write(plan, this);
        element.Set("at", Place(plan.Position)).Set("in", own == outer ? null : own);
        file = outer;
        annotate?.Invoke(plan, element);
        return element;
    }

    private string? Place(SourcePosition position)
    {
        if (position.Source is not { } source)
            return null;

        var (line, column) = source is SavedSource saved ? saved[position.Offset] : LinesOf(source)[position.Offset];
        return $"{line}:{column}";
    }

    private LineIndex LinesOf(SourceText source) =>
        lines.TryGetValue(source, out var index) ? index : lines[source] = new LineIndex(source.Text);
}
