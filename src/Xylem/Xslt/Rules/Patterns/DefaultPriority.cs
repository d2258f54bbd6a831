using Xylem.Syntax;

namespace Xylem.Xslt;

internal static class DefaultPriority
{
    /// <summary>The default priority of a pattern that is no union.</summary>
    public static decimal Of(ExpressionSyntax pattern)
    {
        while (pattern is BinarySyntax { Operator: not BinaryOperator.Union } or ParenthesizedSyntax)
            pattern = (pattern as BinarySyntax)?.Left ?? ((ParenthesizedSyntax)pattern).Operand;

        return pattern switch
        {
            ContextItemSyntax => -1,
            FilterSyntax when PatternGrammar.Unfiltered(pattern) is ContextItemSyntax => 1,
            RootSyntax => -0.5m,
            AxisStepSyntax { Predicates: [] } step => Of(step.Test),
            _ => 0.5m,
        };
    }

    private static decimal Of(NodeTestSyntax test) => test switch
    {
        NameTestSyntax or ProcessingInstructionTestSyntax { Target: not null } => 0,
        WildcardSyntax wildcard when (wildcard.Prefix ?? wildcard.Uri ?? wildcard.LocalName) is not null => -0.25m,
        ElementTestSyntax element => Of(element.Name, element.TypeName),
        AttributeTestSyntax attribute => Of(attribute.Name, attribute.TypeName),
        SchemaElementTestSyntax or SchemaAttributeTestSyntax => 0.25m,
        DocumentTestSyntax { Element: { } element } => Of(element),
        _ => -0.5m,
    };

    private static decimal Of(Name? name, Name? type) =>
        name is null && type is null ? -0.5m : name is null || type is null ? 0 : 0.25m;
}
