namespace Xylem.Xslt;

/// <summary>The components that a package can name, its own and those it accepts, each with its visibility.</summary>
internal sealed class ComponentTable
{
    private readonly Dictionary<ComponentId, Entry> entries = [];
    private readonly PackageCompiler package;

    public ComponentTable(PackageCompiler package)
    {
        this.package = package;
        var own = OwnComponents();
        foreach (var used in package.Used)
            Accept(used, own);
        foreach (var component in own.Values)
            Add(component, component.Declared ?? Visibility.Private, component.Element);
        AddImplicitModes();
        Expose();
        var open = package.IsLibrary ? null : entries.Values.FirstOrDefault(e => e.Visibility == Visibility.Abstract);
        if (open is not null)
            throw open.Source.Error(ErrorCode.XTSE3080, $"{open.Component.Id} is abstract, and nothing overrides it");
    }

    public IEnumerable<Component> All => entries.Values.Select(entry => entry.Component);

    /// <summary>The components of used packages that this one can name.</summary>
    public IEnumerable<Component> Accepted => All.Where(component => component.Package != package);

    /// <summary>By the overriding declaration.</summary>
    public Dictionary<XslElement, Override> Overrides { get; } = [];

    public Component? Find(ComponentId id) => entries.GetValueOrDefault(id)?.Component;

    /// <summary>A component that a transformation may start with, or null.</summary>
    public Component? FindPublic(ComponentId id) =>
        VisibilityOf(id) is Visibility.Public or Visibility.Final ? Find(id) : null;

    public Visibility VisibilityOf(ComponentId id) => entries.GetValueOrDefault(id)?.Visibility ?? Visibility.Hidden;

    private static bool MayBecome(Visibility given, Visibility wanted) => (given, wanted) switch
    {
        (Visibility.Public, not Visibility.Abstract) => true,
        (Visibility.Final, Visibility.Private or Visibility.Hidden) => true,
        (Visibility.Abstract, Visibility.Hidden) => true,
        _ => given == wanted,
    };

    private static string Word(Visibility visibility) => visibility.ToString().ToLowerInvariant();

    private static void RequireMatches(List<ComponentSelector> selectors, IEnumerable<Component> all, ErrorCode code)
    {
        if (selectors.Find(each => !each.IsWildcard && !all.Any(each.Names)) is { } idle)
        {
            var kind = idle.Element.Required("component").Token;
            var cure = kind == "function" && idle.Arity is null ? $"; add its arity, as in {idle.Token}#1" : "";
            throw idle.Element.Error(code, $"there is no {kind} {idle.Token} to select{cure}");
        }
    }

    private Dictionary<ComponentId, Component> OwnComponents()
    {
        Dictionary<ComponentId, Component> own = [];
        foreach (var (element, _, _) in package.Source.Declarations)
        {
            if (ComponentId.Of(element) is not { } id)
                continue;

            var earlier = own.GetValueOrDefault(id);
            if (earlier is not null && (Override.IsOne(element) || Override.IsOne(earlier.Element)))
                throw element.Error(ErrorCode.XTSE3055, $"{id} overrides another, and so can be declared only once");

            // The declarations of a mode, or of an attribute set, combine.
            var inherited = id.Kind is "mode" or "attribute-set" ? earlier?.Declared : null;
            own[id] = new(id, element, package) { Declared = Component.VisibilityOf(element) ?? inherited };
        }

        return own;
    }

    private void Add(Component component, Visibility visibility, XslElement source)
    {
        var entry = new Entry(component, component.IsParameter ? Visibility.Public : visibility, source);
        if (!entries.TryAdd(component.Id, entry))
            throw source.Error(ErrorCode.XTSE3050, $"{component.Id} is also accepted from a used package");
    }

    private void Accept(UsedPackage used, Dictionary<ComponentId, Component> own)
    {
        var offered = used.Package.Components;
        var selectors = used.Accepts;
        var overridden = Overridden(used, selectors, own);
        RequireMatches(selectors, offered.All, ErrorCode.XTSE3030);
        foreach (var (component, given, _) in offered.entries.Values)
        {
            var best = selectors.Find(each => !component.IsParameter && each.Matches(component.Id)
                && (!each.IsWildcard || MayBecome(given, each.Visibility)));
            if (best is not null && !MayBecome(given, best.Visibility))
            {
                throw best.Element.Error(
                    ErrorCode.XTSE3040, $"{component.Id} is {Word(given)}, and cannot become {Word(best.Visibility)}");
            }

            var visibility = given == Visibility.Private ? Visibility.Hidden
                : best?.Visibility ?? (given == Visibility.Abstract ? Visibility.Hidden : Visibility.Private);
            if (visibility != Visibility.Hidden && !overridden.Contains(component.Id))
                Add(component, visibility, used.Element);
        }
    }

    private HashSet<ComponentId> Overridden(
        UsedPackage used, List<ComponentSelector> accepted, Dictionary<ComponentId, Component> own)
    {
        HashSet<ComponentId> ids = [];
        foreach (var element in used.Element.ChildrenOfKind("override").SelectMany(each => each.Elements))
        {
            if (ComponentId.Of(element) is not { } id)
                continue;

            var (target, given, _) = used.Package.Components.entries.GetValueOrDefault(id)
                ?? throw element.Error(ErrorCode.XTSE3058, $"the used package does not have {id}");
            if (given is not (Visibility.Public or Visibility.Abstract))
                throw element.Error(ErrorCode.XTSE3060, $"{id} is {Word(given)}, and cannot be overridden");
            if (accepted.Find(each => !each.IsWildcard && each.Matches(id)) is { } selector)
                throw selector.Element.Error(ErrorCode.XTSE3051, $"{id} cannot be both accepted and overridden");

            ids.Add(id);
            Overrides.Add(element, new Override(own[id], target));
        }

        return ids;
    }

    private void AddImplicitModes()
    {
        foreach (var (template, _, _) in package.Source.OfKind("template"))
        {
            foreach (var name in ModeReferences.Of(template).OfType<QName>())
            {
                var id = new ComponentId("mode", name);
                if (!Override.IsOne(template) && !ModeReferences.MustBeDeclared(package))
                    entries.TryAdd(id, new(new(id, template, package), Visibility.Private, template));
            }
        }
    }

    private void Expose()
    {
        var selectors = ComponentSelector.Of(package.Source.OfKind("expose").Select(each => each.Element));
        var own = All.Where(component => component.Package == package).ToList();
        foreach (var component in own.Where(component => !component.IsParameter))
        {
            var best = selectors.Find(each => each.Matches(component.Id));
            entries[component.Id] = entries[component.Id] with { Visibility = Exposed(component, best) };
        }

        RequireMatches(selectors, own, ErrorCode.XTSE3020);
    }

    private Visibility Exposed(Component component, ComponentSelector? best)
    {
        var declared = component.Element.Flag("static") ? component.Declared ?? Visibility.Private : component.Declared;
        if (best is null || (best.IsWildcard && declared is not null))
        {
            // A host may start in an implicit mode, although another package may not use it.
            var isOpen = (package.Source.Root.Kind != "package" && component.Id.Kind is "template" or "mode")
                || (component.Id.Kind == "mode" && component.Element.Kind != "mode" && !package.IsLibrary);
            return declared ?? (isOpen ? Visibility.Public : Visibility.Private);
        }

        if (best.Visibility == Visibility.Abstract && declared is null)
            throw best.Element.Error(ErrorCode.XTSE3025, $"{component.Id} is not declared as abstract");

        return declared is not { } given || MayBecome(given, best.Visibility)
            ? best.Visibility
            : throw best.Element.Error(
                ErrorCode.XTSE3010, $"{component.Id} is {Word(given)}, and cannot become {Word(best.Visibility)}");
    }

    private sealed record Entry(Component Component, Visibility Visibility, XslElement Source);
}
