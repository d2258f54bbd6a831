using Xylem.Binding;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Syntax;

namespace Xylem.Xslt;

/// <summary>Compiles patterns: into a test where they stand, or into cases that can be indexed.</summary>
internal static class Patterns
{
    private static readonly QName ConditionName = new(Namespaces.Xslt, "pattern", "xsl");
    private static readonly FunctionType ConditionType = new([ItemType.Any.One], SequenceType.Boolean);

    /// <summary>A boolean: whether the one item in a variable matches the pattern in an attribute.</summary>
    public static Plan Matches(XslAttribute pattern, Variable item, XslScope scope)
    {
        var syntax = PatternGrammar.Parse(pattern, scope.Package);
        var compiler = new PatternCompiler(new PatternSteps(pattern.Owner, scope.Package), item, scope);
        var test = compiler.Compile(syntax).At(pattern.Position);
        return compiler.MayFail ? new PatternGuard(test) : test;
    }

    /// <summary>The cases of the pattern of a declaration, of which an item must pass any.</summary>
    public static List<PatternCase> Cases(XslAttribute pattern, PackageCompiler package)
    {
        var steps = new PatternSteps(pattern.Owner, package);
        return
        [
            .. PatternGrammar.Alternatives(PatternGrammar.Parse(pattern, package))
                .SelectMany(alternative => Cases(alternative, steps, package)),
        ];
    }

    /// <summary>The cases of one alternative. No item has the types of two of them.</summary>
    public static List<PatternCase> Cases(ExpressionSyntax alternative, PatternSteps steps, PackageCompiler package)
    {
        var types = steps.TypesOf(alternative);
        var condition = PatternSteps.IsDecidedByType(alternative)
            ? null
            : Condition(alternative, types.Count == 0 ? ItemType.AnyNode : Union(types), steps, package);
        return types.ConvertAll(type => new PatternCase(type, condition));
    }

    /// <summary>A type of all the items that have one of some types; item() if there are none.</summary>
    public static ItemType Union(IEnumerable<ItemType> types) =>
        types.DefaultIfEmpty(ItemType.Any).Aggregate((left, right) => left.Union(right));

    private static DeclaredFunction Condition(
        ExpressionSyntax alternative, ItemType type, PatternSteps steps, PackageCompiler package)
    {
        var (function, item) = (new DeclaredFunction(ConditionName, ConditionType), new Variable(null, type.One));
        var test = new PatternCompiler(steps, item, XslScope.Top(package, AbsentFocus.Instance)).Compile(alternative);
        package.Program.Functions.Add(new FunctionDeclaration(function, [item], test.At(alternative.Position)));
        return function;
    }
}

/// <summary>A focus whose position and size are 1.</summary>
internal sealed class SingletonFocus(Variable item) : FocusSource
{
    public override Plan Item(SourcePosition at) => item.At(at);

    public override Plan Position(SourcePosition at) => Constant.Of(1);

    public override Plan Size(SourcePosition at) => Constant.Of(1);

    public override Plan OrEmpty(Plan part) => part;
}
