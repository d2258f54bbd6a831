using Xylem.Binding;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>Compiles the xsl:key declarations of a package, and its calls of fn:key.</summary>
internal sealed class KeyDeclarations
{
    private static readonly FunctionType SpecifierType = new([ItemType.AnyNode.One], ItemType.AnyAtomic.ZeroOrMore);

    private readonly PackageCompiler package;
    private readonly GlobalVariable? table;

    private KeyDeclarations(PackageCompiler package)
    {
        this.package = package;
        if (!package.Source.OfKind("key").Any())
            return;

        table = new GlobalVariable(null, ItemType.Any.One);
        var keys = package.Source.OfKind("key").Select(declaration => declaration.Element).GroupBy(Variables.NameOf);
        package.Later(() => package.Program.Globals.Add(
            new(table, new KeyTablePlan([.. keys.Select(key => Define(key.Key, [.. key]))]))));
    }

    public static KeyDeclarations Create(PackageCompiler package) => new(package);

    public CallTarget Call(FunctionSite site, int arity)
    {
        SequenceType[] parameters = [SequenceType.String, ItemType.AnyAtomic.ZeroOrMore, ItemType.AnyNode.One];
        return site.Target(parameters[..arity], ItemType.AnyNode.ZeroOrMore, arguments => Xsl.Call(
            "key",
            site.At,
            RuleInstructions.NameArgument(arguments[0], site, ErrorCode.XTDE1260),
            arguments[1],
            arity == 3
                ? arguments[2]
                : Xsl.Call("key-document", site.At, site.Inner.Focus.OrEmpty(site.Inner.Focus.Item(site.At))),
            table is null ? Constant.Empty : new GlobalReference(table)));
    }

    private KeyPlan Define(QName name, List<XslElement> parts)
    {
        var (collation, isComposite) = (CollationOf(parts[0]), parts[0].Flag("composite"));
        if (parts.Find(part => !CollationOf(part).Equals(collation)) is { } collated)
            throw collated.Error(ErrorCode.XTSE1220, $"the declarations of the key {name.Lexical} differ in collation");
        if (parts.Find(part => part.Flag("composite") != isComposite) is { } odd)
            throw odd.Error(ErrorCode.XTSE1222, $"the declarations of the key {name.Lexical} differ in composite");

        var comparesStrings = !isComposite && parts.Exists(part => part.IsBackwardsCompatible);
        return new(name, [.. parts.SelectMany(part => RulesOf(name, part))], collation, isComposite, comparesStrings);
    }

    private IEnumerable<KeyRulePlan> RulesOf(QName name, XslElement element)
    {
        if ((element["use"] is null) == (element.Children.Count == 0))
            throw element.Error(ErrorCode.XTSE1205, "xsl:key needs either a use attribute or content");

        var cases = Patterns.Cases(element.Required("match"), package);
        var type = Patterns.Union(cases.Select(each => each.Type)) as NodeTest ?? ItemType.AnyNode;
        var (specifier, node) = (new DeclaredFunction(name, SpecifierType), new Variable(null, type.One));
        var scope = XslScope.Top(package, new SingletonFocus(node));
        var values = element["use"] is { } use ? scope.Expression(use) : scope.Content(element);
        package.Program.Functions.Add(new FunctionDeclaration(specifier, [node], Atomize.Of(values)));
        return cases.Select(pattern => new KeyRulePlan(pattern, specifier));
    }

    private Collation CollationOf(XslElement element) => element["collation"] is not { } uri
        ? package.Contexts.CollationFor(element)
        : package.Contexts.Find(Uris.Resolve(uri.Token, element.BaseUri))
            ?? throw uri.Error(ErrorCode.XTSE1210, $"there is no collation {Errors.Quote(uri.Token)}");
}
