using System.Collections.Immutable;
using System.Text;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>Numbers, variable references, map constructors and extension expressions.</summary>
internal sealed class PrimaryBinder(ExpressionBinder binder)
{
    public static Constant BindNumber(NumericLiteralSyntax literal)
    {
        // Unlike long.Parse this needs no culture, which would load ICU and so take a fifth of a short run.
        if (literal is { Kind: NumericKind.Integer, Text.Length: <= 18 })
            return new Constant(NumberParser.ParseInteger(Encoding.ASCII.GetBytes(literal.Text)).Value);

        var type = literal.Kind switch
        {
            NumericKind.Integer => BuiltInTypes.Integer,
            NumericKind.Decimal => BuiltInTypes.Decimal,
            _ => BuiltInTypes.Double,
        };
        try
        {
            return new Constant(Casting.Cast(Item.String(literal.Text), type));
        }
        catch (XylemException error) when (error.Locate(literal.Position))
        {
            throw;
        }
    }

    public Plan BindVariable(VariableReferenceSyntax syntax, Scope scope)
    {
        var name = scope.Prefixes.Resolve(syntax.Name);
        if (scope.Find(name) is { } local)
            return local.Use(syntax.Position);

        var global = binder.Module.Visible.FindVariable(name)
            ?? throw UnknownNames.Variable(syntax.Name, scope, binder.Module);
        return ReferenceEquals(global, scope.Initializing)
            ? throw ErrorCode.XPST0008.Error($"${syntax.Name} is not in scope in its own initializer", syntax.Position)
            : new GlobalReference(global.Variable);
    }

    public MapConstructor BindMap(MapConstructorSyntax syntax, Scope scope)
    {
        var keys = ImmutableArray.CreateBuilder<Plan>(syntax.Entries.Count);
        var values = ImmutableArray.CreateBuilder<Plan>(syntax.Entries.Count);
        foreach (var entry in syntax.Entries)
        {
            keys.Add(Check.Of(binder.Atomized(entry.Key, scope), ItemType.AnyAtomic.One, "the key of a map entry"));
            values.Add(binder.Bind(entry.Value, scope));
        }

        return new MapConstructor(keys.MoveToImmutable(), values.MoveToImmutable());
    }

    /// <summary>No pragma is recognized, so this is the expression in the braces.</summary>
    public Plan BindExtension(ExtensionSyntax syntax, Scope scope)
    {
        foreach (var pragma in syntax.Pragmas)
            scope.Prefixes.Resolve(pragma.Name);

        return syntax.Operand is not null
            ? binder.Bind(syntax.Operand, scope)
            : throw ErrorCode.XQST0079.Error(
                $"the pragma {syntax.Pragmas[0].Name} is not known, so the braces need an expression", syntax.Position);
    }
}
