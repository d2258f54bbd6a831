using Xylem.Binding;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>Compiles the accumulators of a package, and what uses them.</summary>
internal sealed class AccumulatorDeclarations
{
    private static readonly FunctionType RuleType = new([ItemType.AnyNode.One, SequenceType.Any], SequenceType.Any);
    private static readonly QName ValueName = new("", "value");

    private readonly PackageCompiler package;
    private readonly Dictionary<QName, XslElement> declared;
    private readonly GlobalVariable table = new(null, ItemType.Any.One);

    private AccumulatorDeclarations(PackageCompiler package)
    {
        this.package = package;
        declared = PackageCompiler
            .Winners(package.Source.OfKind("accumulator"), each => Variables.NameOf(each).Expanded, ErrorCode.XTSE3350)
            .ToDictionary(each => Variables.NameOf(each.Element), each => each.Element);
        if (declared.Count > 0)
        {
            package.Later(() => package.Program.Globals.Add(
                new(table, new AccumulatorTablePlan([.. declared.Select(each => Define(each.Key, each.Value))]))));
        }
    }

    public static AccumulatorDeclarations Create(PackageCompiler package) => new(package);

    /// <summary>fn:accumulator-before or fn:accumulator-after.</summary>
    public CallTarget Call(FunctionSite site) => site.Target([SequenceType.String], SequenceType.Any, arguments =>
        Xsl.Call(
            "accumulator-value",
            site.At,
            RuleInstructions.NameArgument(arguments[0], site, ErrorCode.XTDE3340),
            site.Inner.Focus.OrEmpty(site.Inner.Focus.Item(site.At)),
            Constant.Of(site.Name.LocalName == "accumulator-after"),
            declared.Count == 0 ? Constant.Empty : new GlobalReference(table)));

    /// <summary>The accumulators that an attribute use-accumulators lists; none if it is absent.</summary>
    public HashSet<QName> Listed(XslAttribute? list)
    {
        if (list?.Tokens is ["#all"])
            return [.. declared.Keys];

        HashSet<QName> names = [];
        foreach (var token in list?.Tokens ?? [])
        {
            var name = token.StartsWith('#') ? null : list!.ResolveName(token);
            if (name is null || !declared.ContainsKey(name))
                throw list!.Error(ErrorCode.XTSE3300, $"there is no accumulator {token}");
            if (!names.Add(name))
                throw list!.Error(ErrorCode.XTSE3300, $"the accumulator {token} is listed twice");
        }

        return names;
    }

    /// <summary>Gives some items, to whose trees only the accumulators in an attribute are then applicable.</summary>
    public Plan Restrict(Plan items, XslAttribute? list)
    {
        var names = new Constant(Sequence.From(Listed(list).Select(Item.QName)));
        return declared.Count == 0 ? items : Xsl.Call("use-accumulators", items.Position, items, names);
    }

    /// <summary>Copies of some items, one for each, whose nodes have the accumulator values of the originals.</summary>
    public Plan Carry(Plan items, Func<Plan, Plan> copy) => declared.Count == 0
        ? copy(items)
        : Lowering.Share(items, shared => Xsl.Call("copy-accumulators", items.Position, copy(shared), shared with { }));

    private AccumulatorPlan Define(QName name, XslElement element)
    {
        var type = package.GlobalScope.Type(element["as"]) ?? SequenceType.Any;
        List<AccumulatorRulePlan> rules = [];
        foreach (var rule in element.ChildrenOfKind("accumulator-rule").Reverse())
        {
            var value = new Variable(ValueName, type);
            var function = Function(rule, value, scope => scope.With(value).SelectOrContent(rule, ErrorCode.XTSE0010));
            rules.AddRange(Patterns.Cases(rule.Required("match"), package).Select(
                pattern => new AccumulatorRulePlan(pattern, rule["phase"]?.Token == "end", function)));
        }

        var initial = element.Required("initial-value");
        return new(name, Function(element, new(null, SequenceType.Any), s => s.Expression(initial)), [.. rules]);

        DeclaredFunction Function(XslElement at, Variable value, Func<XslScope, Plan> compile)
        {
            var (function, node) = (new DeclaredFunction(name, RuleType), new Variable(null, ItemType.AnyNode.One));
            var body = compile(XslScope.Top(package, new SingletonFocus(node)));
            body = Xsl.Convert(body, type, $"the accumulator {name.Lexical}", ErrorCode.XPTY0004, at.Position);
            package.Program.Functions.Add(new FunctionDeclaration(function, [node, value], body));
            return function;
        }
    }
}
