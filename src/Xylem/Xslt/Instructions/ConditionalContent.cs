using Xylem.Binding;
using Xylem.Functions;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>
/// xsl:where-populated, and sequence constructors with xsl:on-empty or xsl:on-non-empty. The ordinary instructions of
/// one are bound to variables, since what comes last can decide on what comes first.
/// </summary>
internal sealed class ConditionalContent(List<XslNode> nodes)
{
    private readonly List<Variable> ordinary = [];
    private readonly List<Plan> ifNotEmpty = [];
    private Plan? ifEmpty;

    public static Plan WherePopulated(XslElement element, XslScope scope) =>
        Xsl.Call("populated", element.Position, scope.Content(element));

    [Function("xsl:populated($items as item()*) as item()*", Traits = FunctionTraits.SelectsItems)]
    public static Sequence Populated(Sequence items) =>
        items.IsRange ? items : Sequence.Of(Array.FindAll(items.ToArray(), item => !IsDeemedEmpty(item)));

    [Function("xsl:is-vacuous($items as item()*) as xs:boolean")]
    public static bool IsVacuous(Sequence items) => All(items, IsVacuous);

    /// <summary>Compiles the nodes from an index on.</summary>
    public Plan Compile(int start, XslScope scope)
    {
        if (StackGuard.IsLow)
            return StackGuard.Continue((this, start, scope), static s => s.Item1.Compile(s.start, s.scope));
        if (start == nodes.Count)
            return Choice();
        if (ifEmpty is not null && nodes[start] is not XslElement { Kind: "fallback" })
            throw nodes[start].Error(ErrorCode.XTSE0010, "nothing can follow xsl:on-empty");

        switch (nodes[start])
        {
            case XslElement { Kind: "variable" } variable:
                return Variables.Local(variable, scope, inner => Compile(start + 1, inner));
            case XslElement { Kind: "on-empty" } element:
                ifEmpty = scope.SelectOrContent(element, ErrorCode.XTSE3185);
                break;
            case XslElement { Kind: "on-non-empty" } element:
                ifNotEmpty.Add(scope.SelectOrContent(element, ErrorCode.XTSE3185));
                break;
            case not XslElement { Kind: "fallback" }:
                var value = scope.Instruction(nodes[start]);
                var part = new Variable(null, value.Type);
                ordinary.Add(part);
                ifNotEmpty.Add(part.At(value.Position));
                return new Let(part, value, Compile(start + 1, scope));
        }

        return Compile(start + 1, scope);
    }

    private static bool IsDeemedEmpty(Item item) => item.Kind switch
    {
        ItemKind.Node when item.AsNode.Kind is NodeKind.Document or NodeKind.Element => !item.AsNode.Children.Any(),
        ItemKind.Node => item.AsNode.Utf8Value.IsEmpty,
        ItemKind.Map => item.AsMap.Count == 0,
        _ => item.Kind.IsAtomic && item.StringValue.Length == 0,
    } || (item.Kind == ItemKind.Array && All(item, IsDeemedEmpty));

    private static bool IsVacuous(Item item) =>
        (item.IsNode ? item.AsNode.Kind is NodeKind.Text or NodeKind.Document : item.Kind.IsAtomic)
        && IsDeemedEmpty(item);

    /// <summary>Tests the items of a sequence, with its arrays flattened.</summary>
    private static bool All(Sequence items, Predicate<Item> test)
    {
        for (Stack<Sequence> waiting = new([items]); waiting.TryPop(out var next);)
        {
            foreach (var item in next)
            {
                if (item.Kind == ItemKind.Array)
                    Array.ForEach(item.AsArray.ToArray(), waiting.Push);
                else if (!test(item))
                    return false;
            }
        }

        return true;
    }

    private If Choice()
    {
        var at = nodes[0].Position;
        Plan Ordinary() => Xsl.Sequence(ordinary.ConvertAll(part => part.At(at)));
        return new If(Xsl.Call("is-vacuous", at, Ordinary()), ifEmpty ?? Ordinary(), Xsl.Sequence(ifNotEmpty));
    }
}
