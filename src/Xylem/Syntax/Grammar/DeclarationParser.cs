namespace Xylem.Syntax;

/// <summary>The declarations and imports of a prolog, each up to its semicolon.</summary>
internal sealed class DeclarationParser(Grammar grammar) : GrammarPart(grammar)
{
    public DeclarationSyntax ParseDeclaration()
    {
        var start = Scanner.Position;
        if (Scanner.ExpectEither("import", "declare"))
            return Scanner.ExpectEither("schema", "module") ? ParseSchemaImport(start) : ParseModuleImport(start);
        if (Scanner.At("%") || Scanner.Word is "variable" or "function" or "updating")
            return ParseAnnotated(start);
        if (Grammar.IsScripting && Grammar.Scripts.AtQualifier)
            return ParseQualified([], start);

        var keyword = Scanner.Word;
        var position = Scanner.SkipWord();
        return keyword switch
        {
            "namespace" => new NamespaceDeclarationSyntax(ParsePrefix(), ParseUri(), start),
            "default" => ParseDefault(start),
            "boundary-space" => new BoundarySpaceDeclarationSyntax(Scanner.ExpectEither("preserve", "strip"), start),
            "base-uri" => new BaseUriDeclarationSyntax(ParseUri(), start),
            "construction" => new ConstructionDeclarationSyntax(Scanner.ExpectEither("preserve", "strip"), start),
            "ordering" => new OrderingModeDeclarationSyntax(Scanner.ExpectEither("ordered", "unordered"), start),
            "copy-namespaces" => ParseCopyNamespaces(start),
            "decimal-format" => ParseDecimalFormat(Grammar.Names.ParseEQName("the name of a decimal format"), start),
            "revalidation" => Grammar.Updates.ParseRevalidation(start),
            "ft-option" => new FtOptionDeclarationSyntax(new MatchOptionParser(Grammar).ParseOptions(), start),
            "context" => ParseContextItem(start),
            "option" => ParseOption(start),
            _ => throw SyntaxErrors.Expected(
                "\"variable\", \"function\", \"namespace\" or another kind of declaration", position),
        };
    }

    private DeclarationSyntax ParseDefault(SourcePosition start)
    {
        var keyword = Scanner.Word;
        var position = Scanner.SkipWord();
        return keyword switch
        {
            "element" => new DefaultElementNamespaceDeclarationSyntax(ParseDefaultNamespace(), start),
            "function" => new DefaultFunctionNamespaceDeclarationSyntax(ParseDefaultNamespace(), start),
            "collation" => new DefaultCollationDeclarationSyntax(ParseUri(), start),
            "order" => ParseEmptyOrder(start),
            "decimal-format" => ParseDecimalFormat(null, start),
            _ => throw SyntaxErrors.Expected(
                "\"element\", \"function\", \"collation\", \"order\" or \"decimal-format\"", position),
        };
    }

    private UriSyntax ParseDefaultNamespace()
    {
        Scanner.ExpectKeyword("namespace");
        return ParseUri();
    }

    private EmptyOrderDeclarationSyntax ParseEmptyOrder(SourcePosition start)
    {
        Scanner.ExpectKeyword("empty");
        return new EmptyOrderDeclarationSyntax(Scanner.ExpectEither("greatest", "least"), start);
    }

    private CopyNamespacesDeclarationSyntax ParseCopyNamespaces(SourcePosition start)
    {
        var preserve = Scanner.ExpectEither("preserve", "no-preserve");
        Scanner.Expect(",");
        return new CopyNamespacesDeclarationSyntax(preserve, Scanner.ExpectEither("inherit", "no-inherit"), start);
    }

    private DecimalFormatDeclarationSyntax ParseDecimalFormat(Name? name, SourcePosition start)
    {
        List<DecimalFormatPropertySyntax> properties = [];
        while (Scanner.Word is "decimal-separator" or "grouping-separator" or "infinity" or "minus-sign" or "NaN"
            or "percent" or "per-mille" or "zero-digit" or "digit" or "pattern-separator" or "exponent-separator")
        {
            var property = Scanner.Word;
            var position = Scanner.SkipWord();
            Scanner.Expect("=");
            properties.Add(new DecimalFormatPropertySyntax(property, Grammar.Literals.ParseString().Value, position));
        }

        return Scanner.At(";")
            ? new DecimalFormatDeclarationSyntax(name, properties, start)
            : throw Scanner.Expected("a property of a decimal format or \";\"");
    }

    private SchemaImportSyntax ParseSchemaImport(SourcePosition start)
    {
        if (!Scanner.TakeKeyword("default"))
            return new SchemaImportSyntax(TryParseImportPrefix(), false, ParseUri(), ParseLocations(), start);

        Scanner.ExpectKeyword("element");
        return new SchemaImportSyntax(null, true, ParseDefaultNamespace(), ParseLocations(), start);
    }

    private ModuleImportSyntax ParseModuleImport(SourcePosition start) =>
        new(TryParseImportPrefix(), ParseUri(), ParseLocations(), start)
        {
            Options = Scanner.TakeKeyword("options") ? ParseSeparated(",", () => ParseOption(Scanner.Position)) : [],
        };

    private OptionDeclarationSyntax ParseOption(SourcePosition start) =>
        new(Grammar.Names.ParseEQName("the name of an option"), Grammar.Literals.ParseString().Value, start);

    private string? TryParseImportPrefix() => Scanner.TakeKeyword("namespace") ? ParsePrefix() : null;

    private List<UriSyntax> ParseLocations() => Scanner.TakeKeyword("at") ? ParseSeparated(",", ParseUri) : [];

    private DeclarationSyntax ParseAnnotated(SourcePosition start)
    {
        var annotations = Grammar.Functions.ParseAnnotations();
        while (Scanner.Word == "updating")
        {
            annotations.Add(new(Grammar.Names.ParseEQName("\"updating\""), []) { IsKeyword = true });
            annotations.AddRange(Grammar.Functions.ParseAnnotations());
        }

        if (Grammar.IsScripting && Grammar.Scripts.AtQualifier)
            return ParseQualified(annotations, start);
        return Scanner.ExpectEither("function", "variable")
            ? ParseFunction(annotations, start)
            : ParseVariable(annotations, start) with { IsAssignable = Grammar.IsScripting };
    }

    private DeclarationSyntax ParseQualified(List<AnnotationSyntax> annotations, SourcePosition start) =>
        Grammar.Scripts.ParseQualifier() switch
        {
            "simple" => ParseFunction(annotations, start),
            "sequential" => ParseFunction(annotations, start, isSequential: true),
            var qualifier => ParseVariable(annotations, start) with { IsAssignable = qualifier == "assignable" },
        };

    private VariableDeclarationSyntax ParseVariable(List<AnnotationSyntax> annotations, SourcePosition start)
    {
        var variable = Grammar.Functions.ParseTypedVariable();
        var (isExternal, value) = ParseInitializer();
        return new VariableDeclarationSyntax(annotations, variable, isExternal, value, start);
    }

    private FunctionDeclarationSyntax ParseFunction(
        List<AnnotationSyntax> annotations, SourcePosition start, bool isSequential = false)
    {
        var name = Grammar.Names.ParseEQName("the name of a function");
        FunctionParser.RequireUnreserved(name);
        var parameters = Grammar.Functions.ParseParameters();
        var returnType = Grammar.Types.TryParseTypeDeclaration();
        var body = Scanner.TakeKeyword("external") ? null
            : isSequential ? Grammar.Scripts.ParseBlock() : Grammar.Expressions.ParseEnclosed();
        return new FunctionDeclarationSyntax(annotations, name, parameters, returnType, body, start)
        {
            IsSequential = isSequential,
        };
    }

    private ContextItemDeclarationSyntax ParseContextItem(SourcePosition start)
    {
        Scanner.ExpectKeyword("item");
        var type = Scanner.TakeKeyword("as") ? Grammar.Types.ParseItemType() : null;
        var (isExternal, value) = ParseInitializer();
        return new ContextItemDeclarationSyntax(type, isExternal, value, start);
    }

    private (bool IsExternal, ExpressionSyntax? Value) ParseInitializer()
    {
        var isExternal = Scanner.TakeKeyword("external");
        if (Scanner.Take(":="))
            return (isExternal, ParseSingle());
        return isExternal ? (true, null) : throw Scanner.Expected("\":=\" or \"external\"");
    }

    private string ParsePrefix()
    {
        var prefix = Grammar.Names.ParseNCName("a prefix");
        Scanner.Expect("=");
        return prefix;
    }

    private UriSyntax ParseUri() => Grammar.Literals.ParseUri();
}
