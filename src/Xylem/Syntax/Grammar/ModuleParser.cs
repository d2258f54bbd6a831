using System.Globalization;

namespace Xylem.Syntax;

/// <summary>The outline of a module: its version, its namespace, the order of its prolog, and its body.</summary>
internal sealed class ModuleParser(Grammar grammar) : GrammarPart(grammar)
{
    /// <summary>"declare" and "import" are names of elements unless what follows cannot go on with a path.</summary>
    private bool AtDeclaration =>
        Scanner.Word is "declare" or "import"
        && (Scanner.PeekSecondWord() is { Length: > 0 } second
            ? !OperatorParser.IsOperatorKeyword(second)
            : Scanner.WordIsBefore("%"));

    public ModuleSyntax ParseModule()
    {
        var version = TryParseVersionDeclaration();
        return Scanner.Word is "module" or "service" && Scanner.PeekSecondWord() == "namespace"
            ? ParseLibraryModule(version)
            : new MainModuleSyntax(version, ParseProlog(), Grammar.Expressions.ParseToEnd());
    }

    private LibraryModuleSyntax ParseLibraryModule(string? version)
    {
        var isService = Scanner.ExpectEither("service", "module");
        Scanner.ExpectKeyword("namespace");
        var prefix = Grammar.Names.ParseNCName("a prefix");
        Scanner.Expect("=");
        var uri = Grammar.Literals.ParseUri();
        if (isService && Scanner.TakeKeyword("port"))
            SkipPort();
        Scanner.Expect(";");
        var prolog = ParseProlog();
        return Scanner.AtEnd
            ? new LibraryModuleSyntax(version, prefix, uri, prolog) { IsService = isService }
            : throw Scanner.Expected("a declaration, since a library module has no body");
    }

    // The host decides where it listens, so the number is only checked.
    private void SkipPort()
    {
        Scanner.Expect(":");
        var port = Grammar.Literals.ParseInteger("the number of a port");
        if (!ushort.TryParse(port.Text, CultureInfo.InvariantCulture, out _))
            throw ErrorCode.XPST0003.Error("the number of a port is at most 65535", port.Position);
    }

    private string? TryParseVersionDeclaration()
    {
        if (Scanner.Word != "xquery" || Scanner.PeekSecondWord() is not ("version" or "encoding"))
            return null;

        Scanner.SkipWord();
        var version = Scanner.TakeKeyword("version") ? Grammar.Literals.ParseString() : null;
        var encoding = Scanner.TakeKeyword("encoding") ? Grammar.Literals.ParseString() : null;
        Scanner.Expect(";");
        if (version is { Value: not ("1.0" or "3.0" or "3.1") })
        {
            throw ErrorCode.XQST0031.Error(
                $"XQuery version {Errors.Quote(version.Value)} is not supported; use 1.0, 3.0 or 3.1",
                version.Position);
        }

        return encoding is null || IsEncodingName(encoding.Value)
            ? version?.Value
            : throw ErrorCode.XQST0087.Error(
                $"{Errors.Quote(encoding.Value)} is not the name of an encoding", encoding.Position);
    }

    private static bool IsEncodingName(string name) =>
        name.Length > 0
        && char.IsAsciiLetter(name[0])
        && name.All(c => char.IsAsciiLetterOrDigit(c) || c is '.' or '_' or '-');

    private List<DeclarationSyntax> ParseProlog()
    {
        List<DeclarationSyntax> prolog = [];
        while (AtDeclaration)
        {
            var declaration = new DeclarationParser(Grammar).ParseDeclaration();
            if (prolog is [.., var previous] && BelongsToSecondPart(previous) && !BelongsToSecondPart(declaration))
            {
                throw ErrorCode.XPST0003.Error(
                    "imports, namespaces and settings must come before variables, functions, options and the "
                    + "context item",
                    declaration.Position);
            }

            prolog.Add(declaration);
            if (!Scanner.Take(";"))
                throw Scanner.Expected("\";\" after the declaration");
        }

        return prolog;
    }

    private static bool BelongsToSecondPart(DeclarationSyntax declaration) => declaration
        is VariableDeclarationSyntax or FunctionDeclarationSyntax or OptionDeclarationSyntax
        or ContextItemDeclarationSyntax;
}
