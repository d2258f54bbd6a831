using Xylem.Binding;
using Xylem.Model;
using Xylem.Runtime;

namespace Xylem.Conformance.Assertions;

/// <summary>
/// Evaluates the XPath expressions that a catalog holds beside its queries. They are never optimized, so that a
/// wrong rewrite cannot spoil a result and its check alike.
/// </summary>
internal sealed class Expressions(CompileSettings statics, ExecutionSettings dynamics)
{
    /// <summary>Evaluates with some variables. The first, if it is one item, is the context item too.</summary>
    public Sequence Evaluate(string expression, params (string Name, Sequence Value)[] variables)
    {
        var values = variables.ToDictionary(variable => new QName(variable.Name), variable => variable.Value);
        var focus = variables is [(_, { Count: 1 } first), ..] ? first : default(Sequence?);
        var settings = statics with
        {
            Language = Language.XPath,
            Optimizes = false,
            Variables = [.. values.Keys.Select(name => new HostVariable(name, SequenceType.Any))],
        };
        return QueryCompiler.Compile(new SourceText(expression, keepsLineEnds: true), settings)
            .Evaluate(dynamics with { Variables = (name, _) => name is null ? focus : values[name] });
    }

    public bool Test(string expression, params (string Name, Sequence Value)[] variables) =>
        EffectiveBooleanValue.Of(Evaluate(expression, variables));
}
