using Xylem.Binding;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.PlanFiles;

/// <summary>
/// Turns elements into plan nodes. The generated <c>RecordCodec</c> calls it for each field of a node.
/// </summary>
internal sealed class PlanDecoder
{
    private readonly VariableScopes scopes = new();
    private readonly Dictionary<string, SavedSource> sources = [];

    // Of the node that is being read: the file of its query, and how many variables are in scope around it.
    private (string File, int Depth) current = ("", 0);

    public PlanDecoder(CompileSettings host) => Values = new ValueDecoder(this, host);

    public ValueDecoder Values { get; }

    public QueryPlan Decode(ElementReader root)
    {
        // The definitions come last, so that a person sees the query first.
        if (root.Element.Children is not [_, { Name: "definitions" } definitions])
            throw root.Damaged("<plan> must hold <query-plan> and then <definitions>");

        foreach (var definition in definitions.Children)
            Values.Define(new ElementReader(definition));
        var plan = Node<QueryPlan>(root, "query");
        return PlanRules.FindUndeclared(plan, Values.All) is { } fault ? throw root.Damaged(fault) : plan;
    }

    public T Node<T>(ElementReader parent, string part)
        where T : PlanNode
    {
        // A node's own variables are not in scope in the expression that gives them their values.
        var hidden = part is "input" or "value" ? scopes.LeaveTo(current.Depth) : [];
        var element = parent.Part(part);
        var node = StackGuard.IsLow ? StackGuard.Continue(element, Read) : Read(element);
        scopes.Enter(hidden);
        return node as T ?? throw element.Damaged($"<{element.Name}> cannot be the {part} of <{parent.Name}>");
    }

    public Variable Bind(ElementReader element) => element.Read("variable", variable => scopes.Bind(
        variable.Attribute("id"),
        new Variable(variable.Optional("name")?.AsQName(), Values.SequenceTypeOf(variable.Attribute("type")))));

    public Variable Use(StoredValue id) => scopes.Use(id);

    public Sequence Items(ElementReader parent, string part) => ConstantDecoder.Read(parent, part, Values);

    private object Read(ElementReader element)
    {
        var outer = current;
        current = (element.Optional("in")?.Text ?? outer.File, scopes.Depth);
        var node = RecordCodec.Read(element, this) ?? throw element.Unknown();
        if (node is Plan plan && element.Optional("at") is { } place)
            node = plan with { Position = PositionOf(place) };
        element.Finish();
        if (PlanRules.FindFault(node) is { } fault)
            throw element.Damaged($"<{element.Name}> {fault}");

        // These two bind variables on behalf of the node that they are part of.
        if (node is not (Focus or WindowCondition))
            scopes.LeaveTo(current.Depth);
        current = outer;
        return node;
    }

    private SourcePosition PositionOf(StoredValue place)
    {
        if (place.Text.Split(':') is not [var line, var column])
            throw place.Wrong("is not a line and a column");
        if (!sources.TryGetValue(current.File, out var source))
            sources[current.File] = source = new SavedSource(current.File.Length == 0 ? null : current.File);
        return source.Add((place with { Text = line }).AsInt32(), (place with { Text = column }).AsInt32());
    }
}
