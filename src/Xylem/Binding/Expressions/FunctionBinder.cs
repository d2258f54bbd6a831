using System.Collections.Immutable;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;
using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>The parameters and bodies of declared and inline functions.</summary>
internal sealed class FunctionBinder(ExpressionBinder binder)
{
    /// <summary>Gives a function a body that calls the host.</summary>
    public static FunctionDeclaration BindExternal(DeclaredFunction function, SourcePosition at)
    {
        var parameters = ImmutableArray.CreateRange(function.Signature.Parameters, type => new Variable(null, type));
        var call = new ExternalCall(function, [.. parameters.Select(parameter => parameter.At(at))]) { Position = at };
        return new(function, parameters, ConvertResult(call, function));
    }

    public FunctionDeclaration BindDeclaration(DeclaredFunction function, FunctionDeclarationSyntax syntax)
    {
        var scope = new Scope(binder.Module.Prefixes, AbsentFocus.Instance);
        var parameters = BindParameters(syntax.Parameters, function.Signature, ref scope);
        if (syntax.Body is null)
            return BindExternal(function, syntax.Name.Position);

        var body = syntax.IsSequential
            ? binder.Scripts!.BindProcedure(syntax.Body, parameters, scope)
            : BindBody(syntax.Body, function.Signature, scope);
        return new(function, parameters, ConvertResult(body, function));
    }

    public InlineFunction BindInline(InlineFunctionSyntax syntax, Scope outer)
    {
        binder.Module.Settings.Features.Require(ErrorCode.XQST0129, syntax.Position);
        Annotations.CheckInline(syntax.Annotations, outer.Prefixes);
        var signature = binder.Types(outer).BindSignature(syntax.Parameters, syntax.ReturnType);
        var scope = outer with { Focus = AbsentFocus.Instance, IsInInlineFunction = true };
        var parameters = BindParameters(syntax.Parameters, signature, ref scope);
        var body = BindInlineBody(syntax, ref signature, scope);
        body = Conversion.Of(body, signature.Result, "the result of the function");
        if (signature.IsUpdating)
            body = new UpdatingBody(body) { Position = syntax.Position };
        return new InlineFunction(null, signature, parameters, body);
    }

    private Plan BindBody(ExpressionSyntax syntax, FunctionType signature, Scope scope)
    {
        if (binder.Scripts is { } scripts)
            return scripts.BindBody(syntax, signature, scope);
        if (!signature.IsUpdating)
            return binder.BindSimple(syntax, scope, "; a function that updates must be declared %updating");

        var body = binder.Bind(syntax, scope);
        binder.Categories.TakeUpdating(syntax, scope, "the body of an updating function");
        return body;
    }

    // Without an annotation, an inline function has the category of its body.
    private Plan BindInlineBody(InlineFunctionSyntax syntax, ref FunctionType signature, Scope scope)
    {
        var features = binder.Module.Settings.Features;
        if (syntax.Annotations.Count > 0
            && UpdateAnnotations.Find(syntax.Annotations, scope.Prefixes, features, ErrorCode.XUST0033) is { } category)
        {
            signature = UpdateAnnotations.Apply(category, signature, binder.Scripts is null ? syntax.ReturnType : null);
            return BindBody(syntax.Body, signature, scope);
        }

        var body = binder.Bind(syntax.Body, scope);
        if (binder.TakeCategory(syntax.Body).HasFlag(Category.Updating))
            signature = signature with { IsUpdating = true };
        return body;
    }

    private static Plan ConvertResult(Plan body, DeclaredFunction function) =>
        Conversion.Of(body, function.Signature.Result, $"the result of {function.Name}()");

    private static ImmutableArray<Variable> BindParameters(
        IReadOnlyList<VariableSyntax> syntax, FunctionType signature, ref Scope scope)
    {
        var parameters = ImmutableArray.CreateBuilder<Variable>(syntax.Count);
        HashSet<QName> names = [];
        for (var i = 0; i < syntax.Count; i++)
        {
            var written = syntax[i].Name;
            var name = scope.Prefixes.Resolve(written);
            if (!names.Add(name))
                throw ErrorCode.XQST0039.Error($"there are two parameters named ${written}", written.Position);

            parameters.Add(new Variable(name, signature.Parameters[i]));
            scope = scope.With(parameters[i]);
        }

        return parameters.MoveToImmutable();
    }
}
