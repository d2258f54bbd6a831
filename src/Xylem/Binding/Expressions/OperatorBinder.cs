using Xylem.Model;
using Xylem.Plans;
using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>Arithmetic, comparisons, ranges and the operators on sets of nodes.</summary>
internal sealed class OperatorBinder(ExpressionBinder binder)
{
    private ModuleContext Module => binder.Module;

    public Plan BindUnary(UnarySyntax syntax, Scope scope)
    {
        var operand = binder.Bind(syntax.Operand, scope);
        var number = Module.Settings.IsXPath10Compatible
            ? new XPath10Rules(Module).ArithmeticOperand(operand)
            : Lowering.OptionalAtomic(operand, "the operand of a sign");
        return new Sign(syntax.Negates, number, Module.Settings.IntegerMode);
    }

    public Plan BindBinary(BinarySyntax syntax, Scope scope)
    {
        var (left, right) = (binder.Bind(syntax.Left, scope), binder.Bind(syntax.Right, scope));
        return syntax.Operator switch
        {
            BinaryOperator.GeneralEqual => General(ComparisonOperator.Equal, left, right, scope),
            BinaryOperator.GeneralNotEqual => General(ComparisonOperator.NotEqual, left, right, scope),
            BinaryOperator.GeneralLess => General(ComparisonOperator.Less, left, right, scope),
            BinaryOperator.GeneralLessOrEqual => General(ComparisonOperator.LessOrEqual, left, right, scope),
            BinaryOperator.GeneralGreater => General(ComparisonOperator.Greater, left, right, scope),
            BinaryOperator.GeneralGreaterOrEqual => General(ComparisonOperator.GreaterOrEqual, left, right, scope),
            BinaryOperator.ValueEqual => Value(ComparisonOperator.Equal, left, right),
            BinaryOperator.ValueNotEqual => Value(ComparisonOperator.NotEqual, left, right),
            BinaryOperator.ValueLess => Value(ComparisonOperator.Less, left, right),
            BinaryOperator.ValueLessOrEqual => Value(ComparisonOperator.LessOrEqual, left, right),
            BinaryOperator.ValueGreater => Value(ComparisonOperator.Greater, left, right),
            BinaryOperator.ValueGreaterOrEqual => Value(ComparisonOperator.GreaterOrEqual, left, right),
            BinaryOperator.Is => Nodes(ComparisonOperator.Equal, left, right),
            BinaryOperator.Precedes => Nodes(ComparisonOperator.Less, left, right),
            BinaryOperator.Follows => Nodes(ComparisonOperator.Greater, left, right),
            BinaryOperator.Range => new IntegerRange(Bound(left), Bound(right)),
            BinaryOperator.Add => Calculate(ArithmeticOperator.Add, left, right, syntax.Position),
            BinaryOperator.Subtract => Calculate(ArithmeticOperator.Subtract, left, right, syntax.Position),
            BinaryOperator.Multiply => Calculate(ArithmeticOperator.Multiply, left, right, syntax.Position),
            BinaryOperator.Divide => Calculate(ArithmeticOperator.Divide, left, right, syntax.Position),
            BinaryOperator.IntegerDivide => Calculate(ArithmeticOperator.IntegerDivide, left, right, syntax.Position),
            BinaryOperator.Modulo => Calculate(ArithmeticOperator.Modulus, left, right, syntax.Position),
            BinaryOperator.Union => Combine(SetOperator.Union, left, right, "an operand of \"union\""),
            BinaryOperator.Intersect => Combine(SetOperator.Intersect, left, right, "an operand of \"intersect\""),
            _ => Combine(SetOperator.Except, left, right, "an operand of \"except\""),
        };
    }

    private Plan General(ComparisonOperator op, Plan left, Plan right, Scope scope) =>
        Module.Settings.IsXPath10Compatible
            ? new CompatibleComparison(op, left, right, Module.DefaultCollation, scope.Prefixes)
            : new GeneralComparison(op, Atomize.Of(left), Atomize.Of(right), Module.DefaultCollation, scope.Prefixes);

    private ValueComparison Value(ComparisonOperator op, Plan left, Plan right)
    {
        const string Role = "an operand of a value comparison";
        var (first, second) = (Lowering.OptionalAtomic(left, Role), Lowering.OptionalAtomic(right, Role));
        return new(op, first, second, Module.DefaultCollation);
    }

    private static NodeComparison Nodes(ComparisonOperator op, Plan left, Plan right)
    {
        const string Role = "an operand of a node comparison";
        var type = ItemType.AnyNode.ZeroOrOne;
        return new(op, Check.Of(left, type, Role), Check.Of(right, type, Role));
    }

    private Plan Bound(Plan operand) =>
        binder.Calls.Convert(operand, ItemType.Integer.ZeroOrOne, "an operand of \"to\"");

    private Plan Calculate(ArithmeticOperator op, Plan left, Plan right, SourcePosition at)
    {
        const string Role = "an operand of arithmetic";
        if (Module.Settings.IsXPath10Compatible)
            return new XPath10Rules(Module).Calculate(op, left, right, at);

        var (first, second) = (Lowering.OptionalAtomic(left, Role), Lowering.OptionalAtomic(right, Role));
        return new Calculation(op, first, second, Module.Settings.IntegerMode) { Position = at };
    }

    private static SetOperation Combine(SetOperator op, Plan left, Plan right, string role) =>
        new(op, Check.Of(left, ItemType.AnyNode.ZeroOrMore, role), Check.Of(right, ItemType.AnyNode.ZeroOrMore, role));
}
