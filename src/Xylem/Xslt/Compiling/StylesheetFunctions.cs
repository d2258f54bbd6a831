using Xylem.Binding;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>xsl:function.</summary>
internal static class StylesheetFunctions
{
    public static DeclaredFunction Declare(XslElement element, PackageCompiler package)
    {
        var name = Variables.NameOf(element);
        if (name.NamespaceUri.Length == 0)
            throw element.Error(ErrorCode.XTSE0740, $"the function {name.Lexical} must be in a namespace");
        if (element.ChildrenOfKind("param").Count() == 1 && package.Contexts.Schemas?.FindType(name) is SimpleType)
            throw element.Error(ErrorCode.XTSE0770, $"{name.Lexical}#1 is the constructor function of a type");

        if (element["override"] is { } old
            && element.Flag("override-extension-function", old.AsBoolean) != old.AsBoolean)
            throw old.Invalid("the same as override-extension-function");

        var scope = XslScope.Top(package, AbsentFocus.Instance);
        var parameters = element.ChildrenOfKind("param").Select(each => scope.Type(each["as"]) ?? SequenceType.Any);
        return new(name, new FunctionType([.. parameters], scope.Type(element["as"]) ?? SequenceType.Any));
    }

    public static FunctionDeclaration Compile(DeclaredFunction function, XslElement element, PackageCompiler package)
    {
        var scope = XslScope.Top(package, AbsentFocus.Instance);
        List<Variable> parameters = [];
        foreach (var parameter in element.ChildrenOfKind("param"))
        {
            var name = Variables.NameOf(parameter);
            if (parameter["select"] is not null || parameter.Children.Count > 0)
                throw parameter.Error(ErrorCode.XTSE0760, "the parameter of a function cannot have a default value");
            if (parameters.Exists(other => other.Name == name))
                throw parameter.Error(ErrorCode.XTSE0580, $"there are two parameters named ${name.Lexical}");

            parameters.Add(new Variable(name, function.Signature.Parameters[parameters.Count]));
            scope = scope.With(parameters[^1]);
        }

        var body = Component.Unimplemented(element) ?? Xsl.Convert(
            scope.Content(element, "param"),
            function.Signature.Result,
            $"the result of {function.Name.Lexical}()",
            ErrorCode.XTTE0780,
            element.Position);
        var isRemembered = element.Flag("cache")
            || XslAttribute.BooleanOf(element["new-each-time"]?.Value ?? "") == false;
        return new(function, [.. parameters], isRemembered ? Remembered(body, parameters, element, package) : body);
    }

    private static Plan Remembered(Plan body, List<Variable> parameters, XslElement element, PackageCompiler package)
    {
        var (at, number) = (element.Position, package.Program.Functions.Count);
        var call = new TupleOf([Constant.Of(number), .. parameters.Select(parameter => parameter.At(at))]);
        var compute = new InlineFunction(null, new FunctionType([], SequenceType.Any), [], body);
        return Check.Of(Xsl.Call("remember", at, call, compute), body.Type, "a remembered result");
    }
}
