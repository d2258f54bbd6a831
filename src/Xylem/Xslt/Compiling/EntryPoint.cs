using System.Globalization;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>
/// The body of a stylesheet's program. What an invocation passes comes as external values with names of the engine's
/// own, so that one program serves many runs.
/// </summary>
internal static class EntryPoint
{
    private const string Argument = "argument-";

    public static Plan Compile(Invocation invocation, PackageCompiler package)
    {
        var start = invocation.Kind switch
        {
            InvocationKind.ApplyTemplates =>
                RuleInstructions.ApplyInitially(package, invocation.Name, Selection(package), Context()),
            InvocationKind.CallTemplate => CallTemplate(invocation.Name, package),
            _ => CallFunction(invocation, package),
        };
        var definition = OutputDefinitions.Of(package).Unnamed;
        return new PrincipalResult(
            Requirements(package).Aggregate(start, (body, requirement) => Require(requirement, body)),
            invocation.BuildsTree ?? definition.BuildsTree,
            definition.ItemSeparator,
            package.Program.HasResultDocuments);
    }

    /// <summary>The value that an invocation has for an external name, or null.</summary>
    public static Sequence? Passed(Invocation invocation, QName? name) =>
        (name?.NamespaceUri == Namespaces.XsltSupport ? name.LocalName : null) switch
        {
            null => default(Sequence?),
            "selection" => invocation.Selection,
            "context" => (Sequence)new TemplateContext
            {
                Parameters = SetOf(invocation.Parameters),
                TunnelParameters = SetOf(invocation.TunnelParameters),
            }.AsItem(),
            var other => invocation.Arguments[int.Parse(other.AsSpan(Argument.Length), CultureInfo.InvariantCulture)],
        };

    private static ParameterSet SetOf(IReadOnlyList<KeyValuePair<QName, Sequence>> parameters) =>
        new([.. parameters.Select(each => each.Key)], [.. parameters.Select(each => each.Value)]);

    private static ExternalValue External(string name, Plan otherwise) =>
        new(new QName(Namespaces.XsltSupport, name), SequenceType.Any, otherwise);

    private static Plan Context() => Check.Of(External("context", Constant.Empty), ItemType.Any.One, "the context");

    private static ExternalValue Selection(PackageCompiler package) => External(
        "selection",
        new ExternalValue(
            null,
            ItemType.Any.One,
            Xsl.Fail(ErrorCode.XTDE0044, "there is nothing to apply templates to", package.Source.Root.Position)));

    private static Plan CallTemplate(QName? name, PackageCompiler package)
    {
        name ??= new QName(Namespaces.Xslt, "initial-template", "xsl");
        var template = package.Components.FindPublic(new("template", name))?.Template
            ?? throw package.Source.Root.Error(ErrorCode.XTDE0040, $"there is no public template {name} to start with");

        Plan Item() => GlobalContextItem.OrEmpty(package);
        Plan One() => new If(new Exists(Item()), Constant.Of(1), Constant.Empty);
        return new CallTemplate(template.Function, [Item(), One(), One(), Context()]);
    }

    private static DeclaredCall CallFunction(Invocation invocation, PackageCompiler package)
    {
        var (name, arity, root) = (invocation.Name!, invocation.Arguments.Count, package.Source.Root);
        var function = package.Components.FindPublic(new("function", name, arity))?.Function
            ?? throw root.Error(ErrorCode.XTDE0041, $"there is no public function {name}#{arity} to start with");
        var arguments = function.Signature.Parameters.Select((type, i) => Conversion.Of(
            External($"{Argument}{i}", Constant.Empty), type, $"argument {i + 1} of {name.Lexical}()"));
        return new DeclaredCall(function, [.. arguments]);
    }

    // What must be given is an error if it is absent, even where nothing reads it.
    private static IEnumerable<Plan> Requirements(PackageCompiler package)
    {
        var required = package.Components.All.Where(each => each.IsParameter && each.Element.Flag("required"));
        foreach (var (element, owner) in required.Select(each => (each.Element, each.Package)).Reverse())
        {
            var name = Variables.NameOf(element);
            var missing = Xsl.Fail(ErrorCode.XTDE0050, $"no value is given for ${name.Lexical}", element.Position);
            yield return new ExternalValue(name, owner.GlobalScope.Type(element["as"]) ?? SequenceType.Any, missing);
        }

        if (GlobalContextItem.Requirement(package) is { } item)
            yield return item;
    }

    private static SequenceOf Require(Plan requirement, Plan body) =>
        new([Xsl.Call("require", default, requirement), body]);
}
