using System.Collections.Immutable;
using Xylem.Functions;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>Static and dynamic calls, partial applications and named function references.</summary>
internal sealed class CallBinder(ExpressionBinder binder)
{
    private const int MostConcatParameters = 1_000_000;

    private ModuleContext Module => binder.Module;

    public Plan BindStaticCall(FunctionCallSyntax syntax, Scope scope)
    {
        var target = Resolve(syntax.Name, syntax.Arguments.Count, scope);
        if (HasPlaceholder(syntax.Arguments))
            return ApplyPartially(target.Reference(), syntax.Arguments, scope);

        var arguments = ImmutableArray.CreateBuilder<Plan>(syntax.Arguments.Count);
        for (var i = 0; i < syntax.Arguments.Count; i++)
        {
            var role = syntax.Arguments.Count == 1
                ? $"the argument of {syntax.Name}()"
                : $"argument {i + 1} of {syntax.Name}()";
            arguments.Add(Convert(binder.Bind(syntax.Arguments[i], scope), target.Signature.Parameters[i], role));
        }

        if (target.Signature.IsUpdating)
            binder.DeclareUpdating(syntax);
        return target.Call(arguments.MoveToImmutable());
    }

    public Plan BindDynamicCall(DynamicCallSyntax syntax, Scope scope)
    {
        var function = Check.Of(binder.Bind(syntax.Function, scope), ItemType.AnyFunction.One, "the target of a call");
        return HasPlaceholder(syntax.Arguments)
            ? ApplyPartially(function, syntax.Arguments, scope)
            : new DynamicCall(function, binder.BindAll(syntax.Arguments, scope));
    }

    public InlineFunction BindReference(NamedFunctionReferenceSyntax syntax, Scope scope)
    {
        Module.Settings.Features.Require(ErrorCode.XQST0129, syntax.Position);
        return Resolve(syntax.Name, syntax.Arity, scope with { IsInReference = true }).Reference();
    }

    /// <summary>Binds <c>||</c>, whose operands are converted as the arguments of fn:concat are.</summary>
    public Concatenation Concatenate(ImmutableArray<Plan> operands) => new(ImmutableArray.CreateRange(
        operands, operand => Convert(operand, ItemType.AnyAtomic.ZeroOrOne, "an operand of \"||\"")));

    /// <summary>Applies the function conversion rules of a static call.</summary>
    public Plan Convert(Plan argument, SequenceType expected, string role)
    {
        var value = Module.Settings.IsXPath10Compatible
            ? new XPath10Rules(Module).Argument(argument, expected)
            : argument;

        // No value is cast or promoted to xs:anyAtomicType, so a check is all that it takes.
        return expected.ItemType == ItemType.AnyAtomic
            ? Check.Of(Atomize.Of(value), expected, role)
            : Conversion.Of(value, expected, role);
    }

    private bool HasPlaceholder(IReadOnlyList<ExpressionSyntax> arguments)
    {
        foreach (var argument in arguments)
        {
            if (argument is not ArgumentPlaceholderSyntax)
                continue;

            Module.Settings.Features.Require(ErrorCode.XQST0129, argument.Position);
            return true;
        }

        return false;
    }

    private PartialApplication ApplyPartially(
        Plan function, IReadOnlyList<ExpressionSyntax> arguments, Scope scope) => new(
        function,
        binder.BindAll([.. arguments.Where(argument => argument is not ArgumentPlaceholderSyntax)], scope),
        [.. arguments.Select(argument => argument is not ArgumentPlaceholderSyntax)]);

    private CallTarget Resolve(Name written, int arity, Scope scope)
    {
        var name = scope.Prefixes.Resolve(written, Module.DefaultFunctionNamespace);
        if (Module.Visible.FindFunction(name, arity) is { } declared)
            return CallTarget.Of(declared.Function, written.Position);
        if (scope.Host?.FindFunction(name, arity, scope, written.Position) is { } hosted)
            return hosted;
        if (arity >= 2 && name.Is(Namespaces.Functions, "concat"))
            return Concat(arity, written.Position);
        if (name.NamespaceUri != Namespaces.XsltSupport && FunctionLibrary.Find(name, arity) is { } builtIn)
        {
            Module.Settings.Features.Require(builtIn, written.Position);
            return BuiltIn(builtIn, scope, written.Position);
        }

        return arity == 1 && binder.Types(scope).FindConstructor(name) is { } type
            ? Constructor(type, scope, written.Position)
            : throw UnknownNames.Function(written, arity, scope, Module);
    }

    private static CallTarget Concat(int arity, SourcePosition at)
    {
        if (arity > MostConcatParameters)
            throw ErrorCode.FOAR0002.Error($"concat() cannot take more than {MostConcatParameters} arguments", at);

        var parameters = new SequenceType[arity];
        Array.Fill(parameters, ItemType.AnyAtomic.ZeroOrOne);
        return new(
            new QName(Namespaces.Functions, "concat", "fn"),
            new FunctionType([.. parameters], SequenceType.String),
            arguments => new Concatenation(arguments) { Position = at });
    }

    private static CallTarget Constructor(SimpleType type, Scope scope, SourcePosition at) => new(
        type.Name!,
        new FunctionType([ItemType.AnyAtomic.ZeroOrOne], Cast.ResultOf(type)),
        arguments => new Cast(arguments[0], type, scope.Prefixes) { Position = at });

    private CallTarget BuiltIn(BuiltInFunction function, Scope scope, SourcePosition at) => new(
        function.Name,
        function.Signature,
        arguments => new BuiltInCall(function, WithFocus(function, arguments, scope, at), EnvironmentOf(scope))
        {
            Position = at,
        });

    private ImmutableArray<Plan> WithFocus(
        BuiltInFunction function, ImmutableArray<Plan> arguments, Scope scope, SourcePosition at)
    {
        var focus = scope.Focus;
        return function.Focus switch
        {
            FocusArgument.None => arguments,
            FocusArgument.Item => arguments.Add(
                Convert(focus.Item(at), function.FocusType!, $"the context item of {function.Name.LocalName}()")),
            FocusArgument.StringValue =>
                arguments.Add(BuiltIn(Lowering.Unary("string"), scope, at).Call([focus.Item(at)])),
            FocusArgument.Position => arguments.Add(focus.Position(at)),
            FocusArgument.Size => arguments.Add(focus.Size(at)),
            _ => arguments.AddRange(
                focus.OrEmpty(focus.Item(at)), focus.OrEmpty(focus.Position(at)), focus.OrEmpty(focus.Size(at))),
        };
    }

    private StaticEnvironment EnvironmentOf(Scope scope) => scope.Prefixes == Module.Prefixes
        ? Module.Environment
        : Module.Environment with { Namespaces = scope.Prefixes };
}
