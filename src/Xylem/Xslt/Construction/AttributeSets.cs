using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>The attribute sets of a package. Each is a function with the signature of a template.</summary>
internal sealed class AttributeSets
{
    private readonly Dictionary<QName, List<XslElement>> declarations = [];

    private AttributeSets(PackageCompiler package)
    {
        foreach (var (element, _, _) in package.Source.OfKind("attribute-set"))
        {
            var name = Variables.NameOf(element);
            if (!declarations.TryGetValue(name, out var parts))
                declarations.Add(name, parts = []);
            parts.Add(element);
        }

        HashSet<QName> sound = [];
        foreach (var (name, parts) in declarations)
        {
            RequireNoCycle(name, [], sound);
            var function = Functions[name] = new DeclaredFunction(name, Template.Signature);
            package.Later(() => package.Program.Functions.Add(
                Template.Declare(function, package, ItemType.Any.ZeroOrOne, scope => Body(parts, scope))));
        }
    }

    /// <summary>The function that the use of each name calls.</summary>
    public Dictionary<QName, DeclaredFunction> Functions { get; } = [];

    public static AttributeSets Of(PackageCompiler package) => package.Part(static owner => new AttributeSets(owner));

    /// <summary>A call for each name in the use-attribute-sets attribute of an element.</summary>
    public List<Plan> Use(XslElement element, XslScope scope)
    {
        List<Plan> calls = [];
        foreach (var name in UsedBy(element))
        {
            var function = Functions.GetValueOrDefault(name)
                ?? Override.Named(name, "attribute-set", element, scope.Package)?.OriginalFunction
                ?? throw element.Error(ErrorCode.XTSE0710, $"there is no attribute set named {name.Lexical}");
            var at = element.Position;
            calls.Add(new CallTemplate(function, [.. scope.Focus.Parts(at), scope.Context()]) { Position = at });
        }

        return calls;
    }

    /// <summary>The attribute sets that the declarations of a component of this package name.</summary>
    public IEnumerable<Component> UsedBy(Component set) => set.Id.Kind != "attribute-set"
        ? []
        : declarations[set.Id.Name].SelectMany(part => UsedBy(part))
            .Select(name => set.Package.Components.Find(set.Id with { Name = name })).OfType<Component>();

    private static QName[] UsedBy(XslElement element) => element.Standard("use-attribute-sets") is { } attribute
        ? Array.ConvertAll(attribute.Tokens, token => ExpandedNames.Parse(token, element.Scope, "", out _)
            ?? throw attribute.Error(ErrorCode.XTSE0710, $"{Errors.Quote(token)} does not name an attribute set"))
        : [];

    private Plan Body(List<XslElement> parts, XslScope scope) => Component.Unimplemented(parts[^1])
        ?? Xsl.Sequence([.. parts.SelectMany(part => Use(part, scope).Append(scope.Content(part)))]);

    private void RequireNoCycle(QName name, HashSet<QName> open, HashSet<QName> sound)
    {
        if (sound.Contains(name) || !declarations.TryGetValue(name, out var parts))
            return;
        if (!open.Add(name))
            throw parts[0].Error(ErrorCode.XTSE0720, $"the attribute set {name.Lexical} uses itself");

        foreach (var used in parts.SelectMany(UsedBy))
        {
            if (StackGuard.IsLow)
                StackGuard.Continue(used, next => RequireNoCycle(next, open, sound));
            else
                RequireNoCycle(used, open, sound);
        }

        sound.Add(name);
    }
}
