using Xylem.Binding;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>xsl:iterate, xsl:next-iteration and xsl:break.</summary>
internal sealed class Iterate
{
    private readonly List<XslElement> declarations;
    private readonly List<Variable> parameters;
    private readonly Variable state = new(null, ItemType.Any.One);

    private Iterate(XslElement element, XslScope scope)
    {
        declarations = [.. element.ChildrenOfKind("param")];
        parameters = declarations.ConvertAll(
            each => new Variable(Variables.NameOf(each), scope.Type(each["as"]) ?? SequenceType.Any));
    }

    public static Plan Compile(XslElement element, XslScope scope)
    {
        var loop = Known(scope)[element] = new Iterate(element, scope);
        var input = scope.Expression(element.Required("select"));
        var (focus, initial) = (LoopFocus.Over(input), loop.InitialValues(scope, []));
        var inner = loop.parameters.Aggregate(scope, (outer, parameter) => outer.With(parameter));
        var body = inner.InLoop(focus).Content(element, "param", "on-completion");
        var completion = element.ChildrenOfKind("on-completion").FirstOrDefault() is { } last
            ? inner.With(AbsentFocus.Instance).Changing("without-rule").SelectOrContent(last, ErrorCode.XTSE3125)
            : Constant.Empty;
        return new IterationLoop(input, initial, focus, loop.state, [.. loop.parameters], body, completion);
    }

    public static Plan Break(XslElement element, XslScope scope) => Xsl.Sequence(
    [
        scope.SelectOrContent(element, ErrorCode.XTSE3125),
        new EndIteration(Around(element, scope).state.At(element.Position), null),
    ]);

    public static Plan NextIteration(XslElement element, XslScope scope)
    {
        var loop = Around(element, scope);
        var values = loop.parameters.ConvertAll(parameter => parameter.At(element.Position));
        foreach (var passed in Variables.Pass(element, scope).Parameters)
        {
            var index = loop.parameters.FindIndex(parameter => parameter.Name == passed.Name);
            if (index < 0)
                throw element.Error(ErrorCode.XTSE3130, $"the xsl:iterate has no parameter ${passed.Name.Lexical}");
            values[index] = Variables.Supplied(passed.Value, loop.declarations[index], scope);
        }

        return new EndIteration(loop.state.At(element.Position), new TupleOf([.. values]));
    }

    private static Dictionary<XslElement, Iterate> Known(XslScope scope) =>
        scope.Package.Part(static _ => new Dictionary<XslElement, Iterate>());

    /// <summary>The loop in whose body an instruction has a tail position.</summary>
    private static Iterate Around(XslElement instruction, XslScope scope)
    {
        for (var inner = instruction; inner.Parent is { } outer; inner = outer)
        {
            var isLast = inner.Kind is "when" or "catch" || outer.Content("fallback", "catch")[^1] == inner;
            if (isLast && outer.Kind == "iterate")
                return Known(scope)[outer];
            if (!isLast || outer.Kind is not ("if" or "choose" or "when" or "otherwise" or "try" or "catch"))
                break;
        }

        throw instruction.Error(
            instruction.IsWithin("iterate") ? ErrorCode.XTSE3120 : ErrorCode.XTSE0010,
            $"{instruction.Name.Lexical} must be the last thing that the body of an xsl:iterate does");
    }

    // The default of a parameter sees the defaults of those before it.
    private Plan InitialValues(XslScope scope, List<Variable> earlier)
    {
        if (earlier.Count == declarations.Count)
            return new TupleOf([.. earlier.Select(each => each.At(default))]);

        var (element, name) = (declarations[earlier.Count], parameters[earlier.Count].Name!);
        if (earlier.Exists(other => other.Name == name))
            throw element.Error(ErrorCode.XTSE0580, $"there are two parameters named ${name.Lexical}");
        if (Variables.IsMandatory(element, scope))
            throw element.Error(ErrorCode.XTSE3520, $"the parameter ${name.Lexical} of xsl:iterate needs a value");

        var value = Variables.Value(element, scope);
        var variable = new Variable(name, value.Type);
        return new Let(variable, value, InitialValues(scope.With(variable), [.. earlier, variable]));
    }
}
