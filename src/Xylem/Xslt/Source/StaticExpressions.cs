using Xylem.Binding;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;
using Xylem.Serialization;

namespace Xylem.Xslt;

/// <summary>Evaluates use-when, shadow attributes and static variables while a stylesheet is read.</summary>
internal sealed class StaticExpressions(XsltSettings settings)
{
    private readonly Dictionary<QName, Binding> bindings = [];
    private XslScope? top;

    public Dictionary<XslElement, Sequence> Values { get; } = [];

    public bool IsTrue(XslAttribute condition) => Evaluate(
        Isolate(condition.Owner, condition),
        (scope, element) => new If(scope.Expression(element.Attributes[0]), Constant.Of(1), Constant.Empty))
        is { IsEmpty: false };

    public string Expand(XslAttribute template) => (string)Evaluate(
        Isolate(template.Owner, template), (scope, element) => scope.Template(element.Attributes[0])).Single.Reference!;

    /// <summary>Evaluates a static variable or parameter, and puts it in scope for what is read after it.</summary>
    public void Declare(XslElement element, StylesheetLevel level)
    {
        var name = Variables.NameOf(element);
        var supplied = element.Kind == "param" ? settings.StaticParameters?.Invoke(name) : null;
        var earlier = bindings.GetValueOrDefault(name);
        if (earlier is not null && level.IsImportedBy(earlier.Level))
            return;

        var value = Values[element] = Evaluate(
            Isolate(element, [.. element.Attributes.Where(each => each.Name.LocalName != "version")]),
            (scope, isolated) => ValueOf(isolated, scope, supplied));
        if (earlier is not null && earlier.Level != level
            && (earlier.Element.Kind != element.Kind || !AreIdentical(earlier.Value, value)))
        {
            throw element.Error(
                ErrorCode.XTSE3450, $"the static ${name.Lexical} differs from the one of a module imported before it");
        }

        bindings[name] = new(element, level, value);
    }

    private static Plan ValueOf(XslElement element, XslScope scope, Sequence? supplied)
    {
        if (element.Kind == "variable")
            return Variables.Value(element, scope);

        // A required parameter with a default is an error even if it is given a value.
        var isRequired = element.Flag("required");
        return supplied is { } value && !(isRequired && element["select"] is not null)
            ? Variables.Supplied(new Constant(value), element, scope)
            : Variables.Default(element, scope, isRequired ? ErrorCode.XTDE0050 : ErrorCode.XTDE0700);
    }

    private static bool AreIdentical(Sequence first, Sequence second) =>
        first.Count == second.Count && first.ToArray().Zip(second.ToArray()).All(pair =>
            pair.First.Kind.IsAtomic && pair.Second.Kind.IsAtomic
                ? pair.First.Type == pair.Second.Type && pair.First.StringValue == pair.Second.StringValue
                : pair.First.Equals(pair.Second));

    /// <summary>A copy without ancestors: a static expression inherits no version and no collation.</summary>
    private static XslElement Isolate(XslElement element, params ReadOnlySpan<XslAttribute> attributes)
    {
        var name = element.Kind is null ? new QName(Namespaces.Xslt, "if", "xsl") : element.Name;
        var copy = new XslElement(null, name, element.Scope, element.Position) { BaseUri = element.BaseUri };
        foreach (var attribute in attributes)
            copy.Attributes.Add(new(copy, attribute.Name, attribute.Value, attribute.Position));
        if (element.Inherited("xpath-default-namespace") is { } inherited)
            copy.Attributes.Add(new(copy, new QName("xpath-default-namespace"), inherited.Value, inherited.Position));
        return copy;
    }

    private Sequence Evaluate(XslElement element, Func<XslScope, XslElement, Plan> compile)
    {
        var scope = top ??= XslScope.Top(PackageCompiler.ForStaticExpressions(element, settings), AbsentFocus.Instance);
        List<(Variable Variable, Constant Value)> used = [];
        foreach (var (name, binding) in bindings)
        {
            if (!element.Attributes.Exists(each => each.Value.Contains(name.LocalName, StringComparison.Ordinal)))
                continue;

            var value = new Constant(binding.Value);
            used.Add((new Variable(name, value.Type), value));
            scope = scope.With(used[^1].Variable);
        }

        var plan = used.Aggregate(compile(scope, element), (body, each) => new Let(each.Variable, each.Value, body));
        try
        {
            return new Executable(new QueryPlan([], [], plan, SerializationParameters.None)).Evaluate(
                new ExecutionSettings { Parsing = settings.Parsing, Collations = settings.Compiling.Collations });
        }
        catch (XylemException error) when (error.Locate(element.Position))
        {
            throw;
        }
    }

    private sealed record Binding(XslElement Element, StylesheetLevel Level, Sequence Value);
}
