using Xylem.Functions;
using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>Explains why a name refers to nothing.</summary>
internal static class UnknownNames
{
    public static XylemException Variable(Name written, Scope scope, ModuleContext module)
    {
        var name = scope.Prefixes.Resolve(written);
        if (module.Imports.Exists(import => import.Module.Declared.FindVariable(name) is not null))
            return ErrorCode.XPST0008.Error($"the variable ${written} is private to its module", written.Position);

        List<QName> known = [];
        for (var local = scope.Locals; local is not null; local = local.Outer)
            known.Add(local.Name);
        known.AddRange(module.Visible.Variables.Select(symbol => symbol.Name));
        var suggestion = Spelling.Suggest(name.LocalName, known.Select(other => (other.LocalName, $"${other}")));
        return ErrorCode.XPST0008.Error($"there is no variable ${written}{suggestion}", written.Position);
    }

    public static XylemException Function(Name written, int arity, Scope scope, ModuleContext module)
    {
        var name = scope.Prefixes.Resolve(written, module.DefaultFunctionNamespace);
        return ErrorCode.XPST0017.Error(Explain(), written.Position);

        string Explain()
        {
            if (module.Imports.Exists(import => import.Module.Declared.FindFunction(name, arity) is not null))
                return $"the function {written}#{arity} is private to its module";
            if (name.Is(Namespaces.Functions, "concat"))
                return $"{written}() takes 2 arguments or more, not {arity}";
            if (module.Types(scope.Prefixes).FindConstructor(name) is not null)
                return WrongArity(written, [1], arity);

            var known = KnownFunctions(module);
            List<int> arities = [.. known.Where(other => other.Name == name).Select(other => other.Arity).Order()];
            return arities.Count > 0
                ? WrongArity(written, arities, arity)
                : $"there is no function {written}(){Suggest(name, known, module)}";
        }
    }

    private static string WrongArity(Name written, List<int> arities, int given)
    {
        var choices = arities.Count == 1 ? $"{arities[0]}" : $"{string.Join(", ", arities[..^1])} or {arities[^1]}";
        return $"{written}() takes {choices} argument{(arities is [1] ? "" : "s")}, not {given}";
    }

    private static string Suggest(QName name, List<(QName Name, int Arity)> known, ModuleContext module) =>
        Spelling.Suggest(
            name.LocalName,
            known.Select(other => other.Name)
                .OrderBy(other => other.NamespaceUri != name.NamespaceUri)
                .Select(other => (other.LocalName, $"{Shown(other, module)}()")));

    private static string Shown(QName name, ModuleContext module) =>
        name.NamespaceUri == module.DefaultFunctionNamespace ? name.LocalName : name.ToString();

    private static List<(QName Name, int Arity)> KnownFunctions(ModuleContext module) =>
    [
        .. module.Visible.Functions.Select(symbol => (symbol.Name, symbol.Arity)),
        (new QName(Namespaces.Functions, "concat", "fn"), 2),
        .. FunctionLibrary.All().Where(entry => entry.Prefix != "xsl").Select(entry =>
            (new QName(Names.Predeclared.Find(entry.Prefix) ?? "", entry.LocalName, entry.Prefix), entry.Arity)),
    ];
}
