using Xylem.Model;
using Xylem.Plans;
using Xylem.Schema;
using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary><c>instance of</c>, <c>treat as</c>, <c>cast as</c>, <c>castable as</c> and <c>validate</c>.</summary>
internal sealed class TypeExpressionBinder(ExpressionBinder binder)
{
    public Plan BindTreat(TreatSyntax syntax, Scope scope) => Check.Of(
        binder.Bind(syntax.Operand, scope),
        binder.Types(scope).Bind(syntax.Type),
        "the operand of \"treat as\"",
        ErrorCode.XPDY0050);

    public Cast BindCast(CastSyntax syntax, Scope scope)
    {
        var target = binder.Types(scope).BindCastTarget(syntax.TypeName);
        var required = syntax.AllowsEmpty ? ItemType.AnyAtomic.ZeroOrOne : ItemType.AnyAtomic.One;
        var operand = Check.Of(binder.Atomized(syntax.Operand, scope), required, "the operand of \"cast as\"");
        return new Cast(operand, target, scope.Prefixes);
    }

    public InstanceOf BindInstanceOf(InstanceOfSyntax syntax, Scope scope)
    {
        var type = binder.Types(scope).Bind(syntax.Type);
        return new InstanceOf(binder.Bind(syntax.Operand, scope), type);
    }

    public Castable BindCastable(CastableSyntax syntax, Scope scope)
    {
        var target = binder.Types(scope).BindCastTarget(syntax.TypeName);
        return new Castable(binder.Atomized(syntax.Operand, scope), target, syntax.AllowsEmpty, scope.Prefixes);
    }

    public Validate BindValidate(ValidateSyntax syntax, Scope scope)
    {
        binder.Module.Settings.Features.Require(ErrorCode.XQST0075, syntax.Position);
        var type = syntax.TypeName is { } name ? binder.Types(scope).Require(name, ErrorCode.XQST0104) : null;
        var operand = binder.Bind(syntax.Operand, scope);
        var node = Check.Of(operand, ItemType.AnyNode.One, "the operand of \"validate\"", ErrorCode.XQTY0030);
        var schemas = binder.Module.Schemas ?? SchemaSet.Empty;
        return new Validate(node, schemas, syntax.Mode == ValidationModeSyntax.Lax, type);
    }
}
