using Xylem.Binding;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>Conditions, loops and calls of named templates.</summary>
internal static class FlowInstructions
{
    /// <summary>Gives null for another instruction.</summary>
    public static Plan? Compile(XslElement element, XslScope scope) => element.Kind switch
    {
        "sequence" => scope.SelectOrContent(element, ErrorCode.XTSE3185),
        "if" => new If(scope.Expression(element.Required("test")), scope.Content(element), Constant.Empty),
        "choose" => Choose(element, scope),
        "for-each" => ForEach(element, scope),
        "call-template" => Call(element, scope),
        _ => null,
    };

    private static Plan Choose(XslElement element, XslScope scope)
    {
        var branches = element.Elements.Select(branch => (
            Test: branch.Kind == "when" ? scope.Expression(branch.Required("test")) : null,
            Body: scope.Content(branch))).ToList();
        Plan plan = Constant.Empty;
        foreach (var (test, body) in Enumerable.Reverse(branches))
            plan = test is null ? body : new If(test, body, plan) { Position = test.Position };
        return plan;
    }

    private static For ForEach(XslElement element, XslScope scope)
    {
        var input = Sorting.Sorted(scope.Expression(element.Required("select")), element, scope);
        var focus = LoopFocus.Over(input);
        return new For(focus, input, scope.InLoop(focus).Content(element, "sort"));
    }

    private static CallTemplate Call(XslElement element, XslScope scope)
    {
        var name = element.Required("name").AsQName;
        var template = scope.Package.NamedTemplates.GetValueOrDefault(name)
            ?? Override.Named(name, "template", element, scope.Package)?.OriginalTemplate
            ?? throw element.Error(ErrorCode.XTSE0650, $"there is no template named {name.Lexical}");
        var context = Variables.Pass(element, scope);
        CheckParameters(element, template, context);
        return new CallTemplate(template.Function, [.. scope.Focus.Parts(element.Position), context]);
    }

    private static void CheckParameters(XslElement call, Template template, PassParameters context)
    {
        var declared = template.Parameters.FindAll(parameter => !parameter.Flag("tunnel"));
        var passed = context.Parameters.Where(each => !each.IsTunnel).Select(each => each.Name).ToList();
        if (!call.IsBackwardsCompatible
            && passed.Except(declared.Select(Variables.NameOf)).FirstOrDefault() is { } extra)
            throw call.Error(ErrorCode.XTSE0680, $"the template has no parameter ${extra.Lexical}");

        foreach (var parameter in declared)
        {
            if (!passed.Contains(Variables.NameOf(parameter)) && parameter.Flag("required"))
                throw call.Error(ErrorCode.XTSE0690, $"the template needs ${parameter.Required("name").Token}");
        }
    }
}
