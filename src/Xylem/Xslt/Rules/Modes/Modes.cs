using Xylem.Binding;

namespace Xylem.Xslt;

/// <summary>The modes of a package.</summary>
internal sealed class Modes(PackageCompiler package)
{
    /// <summary>The name by which a host asks for the unnamed mode.</summary>
    public static readonly QName Unnamed = new(Namespaces.Xslt, "unnamed", "xsl");

    private readonly List<TemplateRules> inAllModes = [];
    private bool? mayAskForRules;

    /// <summary>The modes that are declared or named so far, with the unnamed one as <see cref="Unnamed"/>.</summary>
    public Dictionary<QName, ModeDefinition> ByName { get; } = [];

    /// <summary>False if no instruction can need the current template rule, which then is not kept.</summary>
    public bool MayAskForRules => mayAskForRules ??= package.Source.Root.Kind == "package"
        || package.Source.Declarations.Any(declaration => declaration.Element.DescendantsAndSelf().Any(
            element => element.Kind is "next-match" or "apply-imports" or "use-package"));

    public static Modes Create(PackageCompiler package) => new(package);

    public void Declare()
    {
        Get(Unnamed);
        Get(DefaultAt(package.Source.Root));
        foreach (var declaration in package.Source.OfKind("mode"))
            Get(NameOf(declaration.Element)).Declarations.Add(declaration);

        foreach (var accepted in package.Components.Accepted.Where(component => component.Id.Kind == "mode"))
            Get(accepted.Id.Name);
        for (var i = 0; i < package.Templates.Count; i++)
            AddRules(package.Templates[i], i);
    }

    /// <summary>The mode that a token in a mode attribute stands for, or that no such attribute does.</summary>
    public ModeDefinition Use(XslElement element, string token)
    {
        var name = token switch
        {
            "#default" => DefaultAt(element),
            "#unnamed" => Unnamed,
            _ => Checked(element["mode"]!, token),
        };
        var mode = Get(name);
        return mode.Declarations.Count == 0 && ModeReferences.MustBeDeclared(package)
            && package.Components.Find(new("mode", name)) is null
            ? throw element.Error(
                ErrorCode.XTSE3085,
                $"the package declares its modes, but not {(mode.Name is null ? "the unnamed one" : name.Lexical)}")
            : mode;
    }

    /// <summary>The mode that a host asks to start in, if it may; null asks for the default mode.</summary>
    public ModeDefinition? FindInitial(QName? name)
    {
        var usual = DefaultAt(package.Source.Root);
        return name is null || name == usual || name == Unnamed ? ByName[name ?? usual]
            : package.Components.FindPublic(new("mode", name)) is null ? null
            : ByName[name];
    }

    /// <summary>A mode, which is declared implicitly if it is new.</summary>
    public ModeDefinition Get(QName name)
    {
        if (ByName.TryGetValue(name, out var known))
            return known;
        if (package.Components.Find(new("mode", name))?.Package is { } owner && owner != package)
            return ByName[name] = owner.Part(Create).Get(name);

        var mode = ByName[name] = new ModeDefinition(name == Unnamed ? null : name);
        package.Later(() =>
        {
            mode.Templates.AddRange(inAllModes);
            package.Program.Globals.Add(mode.Define(package));
        });
        return mode;
    }

    private static QName DefaultAt(XslElement element) =>
        element.Inherited("default-mode") is { Token: not "#unnamed" } mode ? Checked(mode, mode.Token) : Unnamed;

    private static QName NameOf(XslElement declaration) =>
        declaration["name"] is { } name ? Checked(name, name.Token)
        : declaration["visibility"] is { Token: not "private" } visibility
            ? throw visibility.Invalid("private for the unnamed mode")
        : Unnamed;

    private static QName Checked(XslAttribute attribute, string token)
    {
        var name = attribute.ResolveName(token);
        return name.NamespaceUri is Namespaces.Xslt or Namespaces.Errors
            || (Names.IsReserved(name.NamespaceUri) && name.NamespaceUri != Namespaces.XQuery)
            ? throw attribute.Error(ErrorCode.XTSE0080, $"the name {name.Lexical} is in a reserved namespace")
            : name;
    }

    private static string[] TokensOf(XslAttribute modes)
    {
        var tokens = modes.Tokens;
        var fault = tokens.Length == 0 ? "is empty"
            : tokens.Distinct().Count() < tokens.Length ? "has a mode twice"
            : tokens.Length > 1 && tokens.Contains("#all") ? "has #all and something more"
            : Array.Find(tokens, token => !IsToken(token)) is { } wrong ? $"has {Errors.Quote(wrong)}, which is no mode"
            : null;
        return fault is null ? tokens : throw modes.Error(ErrorCode.XTSE0550, $"the list of modes {fault}");

        bool IsToken(string token) => token is "#all" or "#default" or "#unnamed"
            || ExpandedNames.Parse(token, modes.Owner.Scope, "", out var isWellFormed) is not null || isWellFormed;
    }

    private void AddRules(Template template, int order)
    {
        var element = template.Element;
        if (element["match"] is null)
        {
            if ((element["mode"] ?? element["priority"]) is { } extra)
                throw extra.Error(ErrorCode.XTSE0500, $"a template without a pattern cannot have a {extra.Name}");
            return;
        }

        var rules = new TemplateRules(template, package, order);
        package.Later(rules.NarrowContextItem);
        var tokens = element["mode"] is { } modes ? TokensOf(modes) : ["#default"];
        if (tokens is ["#all"])
        {
            inAllModes.Add(rules);
            return;
        }

        foreach (var mode in tokens.Select(token => Use(element, token)).Distinct())
            mode.Templates.Add(rules);
    }
}
