using Xylem.Model;

namespace Xylem.Xslt;

/// <summary>Reads one package: its principal module and, where they are named, those it includes and imports.</summary>
internal sealed class StylesheetLoader(XsltSettings settings)
{
    // Modules that each import the next one twice would otherwise take a time that doubles with each.
    private const int MostModules = 10_000;

    private readonly StaticExpressions statics = new(settings);
    private readonly SyntaxChecker checker = new(new StaticContexts(settings.Compiling));
    private readonly List<Declaration> declarations = [];
    private readonly List<XslElement> modules = [];
    private readonly List<(Node Module, string? Kind)> open = [];
    private ModuleFinder finder = null!;
    private int precedence;

    /// <param name="principal">The document or the outermost element of the principal module.</param>
    public Package Load(Node principal)
    {
        finder = new ModuleFinder(settings, principal);
        ReadLevel(ModuleFinder.PrincipalOf(principal), null, null);
        return new(modules[0], declarations, statics.Values) { Modules = modules };
    }

    private static XslElement Synthetic(XslElement? parent, string kind, XslElement like, string name, string value)
    {
        var element = new XslElement(parent, new QName(Namespaces.Xslt, kind, "xsl"), like.Scope, like.Position)
        {
            BaseUri = like.BaseUri,
        };
        element.Attributes.Add(new(element, new QName(name), value, like.Position));
        parent?.Children.Add(element);
        return element;
    }

    private void ReadLevel(Node outermost, XslElement? reference, StylesheetLevel? importer)
    {
        var (level, lowest) = (new StylesheetLevel(importer), precedence);
        ReadModule(outermost, reference, level);
        foreach (var element in level.Declarations)
            declarations.Add(new(element, precedence, lowest));
        precedence++;
    }

    private void ReadModule(Node outermost, XslElement? reference, StylesheetLevel level)
    {
        var reader = new ModuleReader(outermost, settings.Compiling.BaseUri, statics);
        var root = reader.Open(outermost, null, out var isIncluded);
        if (root.Kind is null)
        {
            ReadSimplified(reader, root, reference, level);
            return;
        }

        if (root.Kind is not ("stylesheet" or "transform") && (root.Kind != "package" || reference is not null))
        {
            throw root.Error(
                reference is null ? ErrorCode.XTSE0010 : ErrorCode.XTSE0165,
                $"{root.Name.Lexical} cannot be the outermost element of this module");
        }

        modules.Add(root);
        checker.CheckAttributes(root, ElementTable.Find(root.Kind)!);
        if (root.Kind == "package")
            PackageVersion.Of(root);

        open.Add((outermost, reference?.Kind));
        foreach (var node in isIncluded ? outermost.Children : [])
            ReadTopLevel(reader, node, root, level);
        open.RemoveAt(open.Count - 1);
    }

    private void ReadSimplified(ModuleReader reader, XslElement literal, XslElement? reference, StylesheetLevel level)
    {
        var version = literal.Standard("version") ?? throw literal.Error(
            reference is null ? ErrorCode.XTSE0150 : ErrorCode.XTSE0165,
            $"this is no stylesheet: {literal.Name.Lexical} is not in the XSLT namespace and has no xsl:version");
        modules.Add(Synthetic(null, "stylesheet", literal, "version", version.Value));
        var template = Synthetic(modules[^1], "template", literal, "match", "/");
        var body = reader.Open(literal.Original!.Value, template, out var isIncluded);
        if (!isIncluded)
            return;

        template.Children.Add(body);
        reader.Fill(body);
        checker.Check(template);
        level.Declarations.Add(template);
    }

    private void ReadTopLevel(ModuleReader reader, Node node, XslElement root, StylesheetLevel level)
    {
        if (node.Kind == NodeKind.Text && node.Utf8Value.ContainsAnyExcept(" \t\r\n"u8))
            throw ErrorCode.XTSE0120.Error($"{root.Name.Lexical} cannot have text in it", reader.PlaceOf(node));

        // An element in another namespace is the user's data.
        if (node.Kind != NodeKind.Element || node.Name!.NamespaceUri is not (Namespaces.Xslt or ""))
            return;

        // Not even the use-when of a declaration from a later version is looked at.
        var (name, isXslt) = (node.Name.LocalName, node.Name.NamespaceUri.Length > 0);
        var isKnown = ElementTable.IsDeclaration(name) || (name, root.Kind) is ("expose", "package");
        if (!isKnown && isXslt && root.IsForwardsCompatible && node.Attribute("", "version") is null)
            return;

        var element = reader.Open(node, root, out var isIncluded);
        if (!isIncluded)
            return;
        if (element.Kind is null)
            throw element.Error(ErrorCode.XTSE0130, $"{element.Name.Lexical} needs a namespace at the top level");

        if (isKnown)
        {
            root.Children.Add(element);
            reader.Fill(element);
            checker.Check(element);
            Declare(element, level);
        }
        else if (!element.IsForwardsCompatible)
            throw SyntaxChecker.Misplaced(element);
    }

    private void Declare(XslElement element, StylesheetLevel level)
    {
        if (element.Kind is "include" or "import")
        {
            if (StackGuard.IsLow)
                StackGuard.Continue((element, level), state => Follow(state.element, state.level));
            else
                Follow(element, level);
            return;
        }

        if (element.Kind == "use-package" && level.Importer is not null)
            throw element.Error(ErrorCode.XTSE3008, "an imported module cannot use a package");
        if (element.Kind is "variable" or "param" && element.Flag("static"))
            statics.Declare(element, level);
        level.Declarations.Add(element);
        if (element.Kind == "use-package")
        {
            foreach (var overriding in element.ChildrenOfKind("override").SelectMany(each => each.Elements))
                Declare(overriding, level);
        }
    }

    private void Follow(XslElement reference, StylesheetLevel level)
    {
        var href = reference.Required("href");
        var module = finder.Find(href);
        if (open.FindIndex(each => each.Module == module) is >= 0 and var start)
        {
            throw reference.Kind == "import" || open.Skip(start + 1).Any(each => each.Kind == "import")
                ? href.Error(ErrorCode.XTSE0210, $"the module {href.Token} imports itself")
                : href.Error(ErrorCode.XTSE0180, $"the module {href.Token} includes itself");
        }

        if (modules.Count >= MostModules)
            throw href.Error(ErrorCode.XPDY0130, $"the stylesheet has more than {MostModules} modules");

        if (reference.Kind == "include")
            ReadModule(module, reference, level);
        else
            ReadLevel(module, reference, level);
    }
}
