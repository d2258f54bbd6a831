using Xylem.Model;
using Xylem.Plans;
using Xylem.Wsdl;

namespace Xylem.PlanFiles;

/// <summary>What the binder guarantees of a plan, and the types of its records do not.</summary>
internal static class PlanRules
{
    private const int ErrorDetails = 7;

    /// <summary>Tells what is wrong with one node, or gives null.</summary>
    public static string? FindFault(object node) => node switch
    {
        BuiltInCall call => Expect(ArityOf(call.Function), call.Arguments.Length, "arguments"),
        DeclaredCall call => Expect(ArityOf(call.Function.Signature), call.Arguments.Length, "arguments"),
        ExternalCall call => Expect(ArityOf(call.Function.Signature), call.Arguments.Length, "arguments"),
        SoapCall call => Expect(call.Operation.ParameterTypes.Length, call.Arguments.Length, "arguments"),
        PartialApplication call => Expect(call.IsFixed.Count(isFixed => isFixed), call.Arguments.Length, "arguments"),
        InlineFunction function => Expect(ArityOf(function.Signature), function.Parameters.Length, "parameters"),
        FunctionDeclaration declared =>
            Expect(ArityOf(declared.Function.Signature), declared.Parameters.Length, "parameters"),
        MapConstructor map => Expect(map.Keys.Length, map.Values.Length, "values"),
        CatchClause clause => Expect(ErrorDetails, clause.Details.Length, "details"),
        TupleField { Index: < 0 } => "has a negative index",
        Take { Length: < 2 } => "has a length below 2",
        QueryPlan { Globals: [] } => "lacks the context item",
        _ => null,
    };

    /// <summary>Finds a global variable or a function that is not declared exactly once.</summary>
    public static string? FindUndeclared(QueryPlan plan, IReadOnlyDictionary<string, object> definitions)
    {
        var declarations = plan.Globals.Select(object (global) => global.Variable)
            .Concat(plan.Functions.Select(function => function.Function))
            .ToLookup(declared => declared);
        foreach (var (id, value) in definitions)
        {
            if (value is GlobalVariable or DeclaredFunction && declarations[value].Count() is not 1 and var count)
                return $"{Errors.Quote(id)} has {count} declarations";
        }

        return null;
    }

    private static int ArityOf(FunctionType signature) => signature.Parameters.Length;

    private static int ArityOf(BuiltInFunction function) => ArityOf(function.Signature) + function.Focus switch
    {
        FocusArgument.None => 0,
        FocusArgument.Whole => 3,
        _ => 1,
    };

    private static string? Expect(int expected, int actual, string what) =>
        expected == actual ? null : $"has {actual} {what}, and needs {expected}";
}
