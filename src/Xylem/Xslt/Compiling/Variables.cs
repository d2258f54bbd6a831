using Xylem.Binding;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>The values of variables and parameters, and the passing of parameters.</summary>
internal static class Variables
{
    /// <summary>The name of a declaration, which cannot be in a reserved namespace.</summary>
    public static QName NameOf(XslElement element)
    {
        var name = element.Required("name").AsQName;
        return (Names.IsReserved(name.NamespaceUri) || name.NamespaceUri is Namespaces.Xslt or Namespaces.Errors)
            && name.NamespaceUri != Namespaces.XQuery
            && !(element.Kind == "template" && name.Is(Namespaces.Xslt, "initial-template"))
            ? throw element.Error(ErrorCode.XTSE0080, $"the name {name.Lexical} is in a reserved namespace")
            : name;
    }

    /// <summary>The value that a variable-binding element gives itself, converted to its type.</summary>
    public static Plan Value(XslElement element, XslScope scope, ErrorCode mismatch = ErrorCode.XTTE0570)
    {
        var type = scope.Type(element["as"]);
        var value = element["select"] is not null || type is not null
            ? scope.Temporary().SelectOrContent(element, ErrorCode.XTSE0620)
            : element.Children.Count > 0 ? ConstructorInstructions.Document(scope.Temporary().Content(element), element)
            : Constant.Of("");
        return Xsl.Convert(value, type, Role(element), mismatch, element.Position).At(element.Position);
    }

    /// <summary>Binds a local variable for a body.</summary>
    public static Plan Local(XslElement element, XslScope scope, Func<XslScope, Plan> body)
    {
        var value = Value(element, scope);
        var variable = new Variable(NameOf(element), value.Type);
        return new Let(variable, value, body(scope.With(variable)), MayBeLazy(element)) { Position = element.Position };
    }

    /// <summary>The value of a parameter that is given none.</summary>
    /// <param name="element">The xsl:param.</param>
    /// <param name="scope">Its scope.</param>
    /// <param name="missing">The error if it must be given one.</param>
    public static Plan Default(XslElement element, XslScope scope, ErrorCode missing)
    {
        var hasDefault = element["select"] is not null || element.Children.Count > 0;
        if (element.Flag("required") && hasDefault)
            throw element.Error(ErrorCode.XTSE0010, "a required parameter cannot have a default value");

        return IsMandatory(element, scope)
            ? Xsl.Fail(missing, $"no value is given for ${element.Required("name").Token}", element.Position)
            : Value(element, scope, ErrorCode.XTTE0600);
    }

    /// <summary>True if a parameter is required, or has a type that its implicit default does not have.</summary>
    public static bool IsMandatory(XslElement element, XslScope scope) => element.Flag("required")
        || (element["select"] is null && element.Children.Count == 0
            && scope.Type(element["as"]) is { Occurrence.AllowsZero: false });

    /// <summary>Converts what a parameter is given.</summary>
    public static Plan Supplied(Plan value, XslElement element, XslScope scope) =>
        Xsl.Convert(value, scope.Type(element["as"]), Role(element), ErrorCode.XTTE0590, element.Position);

    /// <summary>Binds the parameters of a template for its body.</summary>
    public static Plan Receive(List<XslElement> parameters, XslScope scope, Func<XslScope, Plan> body)
    {
        if (parameters is not [var first, ..])
            return body(scope);

        var (name, supplied) = (NameOf(first), new Variable(null, SequenceType.Any));
        if (parameters.Skip(1).FirstOrDefault(other => NameOf(other) == name) is { } twin)
            throw twin.Error(ErrorCode.XTSE0580, $"there are two parameters named ${name.Lexical}");

        var value = new ReceiveParameter(
            scope.Context(),
            name,
            first.Flag("tunnel"),
            supplied,
            Supplied(supplied.At(first.Position), first, scope),
            Default(first, scope, ErrorCode.XTDE0700));
        var variable = new Variable(name, value.Type);
        var rest = Receive(parameters[1..], scope.With(variable), body);
        var received = value.Default is Fail ? new Insisted(value.At(first.Position)) : (Plan)value;
        return new Let(variable, received.At(first.Position), rest) { Position = first.Position };
    }

    /// <summary>A new template context, with the xsl:with-param children of an instruction.</summary>
    public static PassParameters Pass(XslElement instruction, XslScope scope, ErrorCode mismatch = ErrorCode.XTTE0570)
    {
        List<PassedParameter> parameters = [];
        foreach (var element in instruction.ChildrenOfKind("with-param"))
        {
            var name = element.Required("name").AsQName;
            if (parameters.Exists(other => other.Name == name))
                throw element.Error(ErrorCode.XTSE0670, $"the parameter ${name.Lexical} is passed twice");
            parameters.Add(new PassedParameter(name, element.Flag("tunnel"), Value(element, scope, mismatch)));
        }

        return new PassParameters(scope.Context(), [.. parameters]) { Position = instruction.Position };
    }

    private static string Role(XslElement element) => $"the value of ${element.Required("name").Token}";

    // Content is often costly and seldom needed. But a later try must not catch its errors, nor a message be lost.
    private static bool MayBeLazy(XslElement element) => element.Children.Count > 0
        && !element.DescendantsAndSelf().Any(inner => inner.Kind is "message" or "assert" or "result-document")
        && !element.Parent!.DescendantsAndSelf().Any(inner => inner.Kind == "try");
}
