namespace Xylem.Xslt;

/// <summary>
/// The attributes and the content of every XSLT element. <see cref="ElementSyntax"/> has the notation.
/// </summary>
internal static class ElementTable
{
    /// <summary>Allowed on every XSLT element, and in the XSLT namespace on a literal result element.</summary>
    public const string Standard = "default-collation default-mode:mode-name default-validation:preserve|strip "
        + "exclude-result-prefixes expand-text:boolean extension-element-prefixes use-when version "
        + "xpath-default-namespace";

    private const string Validation = "type validation:strict|lax|preserve|strip";
    private const string Visibility = "visibility:public|private|final|abstract";
    private const string Selection = "component!:template|function|attribute-set|variable|mode|* names! visibility!:";
    private const string Module = "id:ncname version! input-type-annotations:preserve|strip|unspecified";
    private const string ContextItem = "as use:required|optional|absent";

    private const string SortKey = "select lang order:{ascending|descending} collation "
        + "case-order:{upper-first|lower-first} data-type";

    private const string Serialization = "method allow-duplicate-names:{boolean} build-tree:{boolean} "
        + "byte-order-mark:{boolean} cdata-section-elements doctype-public doctype-system encoding "
        + "escape-uri-attributes:{boolean} html-version:{decimal} include-content-type:{boolean} indent:{boolean} "
        + "item-separator json-node-output-method media-type normalization-form omit-xml-declaration:{boolean} "
        + "parameter-document standalone:{boolean|omit} suppress-indentation undeclare-prefixes:{boolean} "
        + "use-character-maps:names";

    private const ElementRole Instruction = ElementRole.Instruction;
    private const ElementRole Declaration = ElementRole.Declaration;
    private const ElementRole Other = ElementRole.None;

    private static readonly Dictionary<string, ElementSyntax> Elements = new()
    {
        ["accept"] = new(Other, Selection + "public|private|final|abstract|hidden"),
        ["accumulator"] = new(Declaration, "name!:name initial-value! as streamable:boolean", "accumulator-rule+"),
        ["accumulator-rule"] = new(Other, "match! phase:start|end select", "#"),
        ["analyze-string"] = new(
            Instruction, "select! regex! flags", "matching-substring? non-matching-substring? fallback*"),
        ["apply-imports"] = new(Instruction, "", "with-param*"),
        ["apply-templates"] = new(Instruction, "select mode:mode-name|#default|#current", "sort|with-param*"),
        ["assert"] = new(Instruction, "test! select error-code", "#"),
        ["attribute"] = new(Instruction, $"name! namespace select separator {Validation}", "#"),
        ["attribute-set"] = new(
            Declaration, $"name!:name use-attribute-sets {Visibility} streamable:boolean", "attribute*"),
        ["break"] = new(Instruction, "select", "#"),
        ["call-template"] = new(Instruction, "name!:name", "with-param*"),
        ["catch"] = new(Other, "errors select", "#"),
        ["character-map"] = new(Declaration, "name!:name use-character-maps:names", "output-character*"),
        ["choose"] = new(Instruction, "", "when+ otherwise?"),
        ["comment"] = new(Instruction, "select", "#"),
        ["context-item"] = new(Other, ContextItem),
        ["copy"] = new(
            Instruction,
            $"select copy-namespaces:boolean inherit-namespaces:boolean use-attribute-sets {Validation}",
            "#"),
        ["copy-of"] = new(Instruction, $"select! copy-accumulators:boolean copy-namespaces:boolean {Validation}"),
        ["decimal-format"] = new(
            Declaration,
            "name:name decimal-separator:character grouping-separator:character infinity minus-sign:character NaN "
            + "exponent-separator:character percent:character per-mille:character zero-digit:character "
            + "digit:character pattern-separator:character"),
        ["document"] = new(Instruction, Validation, "#"),
        ["element"] = new(
            Instruction, $"name! namespace inherit-namespaces:boolean use-attribute-sets {Validation}", "#"),
        ["evaluate"] = new(
            Instruction,
            "xpath! as base-uri with-params context-item namespace-context schema-aware:{boolean}",
            "with-param|fallback*"),
        ["expose"] = new(Other, Selection + "public|private|final|abstract"),
        ["fallback"] = new(Instruction, "", "#"),
        ["for-each"] = new(Instruction, "select!", "sort* #"),
        ["for-each-group"] = new(
            Instruction,
            "select! group-by group-adjacent group-starting-with group-ending-with composite:boolean collation",
            "sort* #"),
        ["fork"] = new(Instruction, "", "fallback* sequence|fallback* / fallback* for-each-group fallback*"),
        ["function"] = new(
            Declaration,
            $"name!:name as {Visibility} streamability:name override-extension-function:boolean override:boolean "
            + "new-each-time:boolean|maybe cache:boolean",
            "param* #"),
        ["global-context-item"] = new(Declaration, ContextItem),
        ["if"] = new(Instruction, "test!", "#"),
        ["import"] = new(Declaration, "href!"),
        ["import-schema"] = new(Declaration, "namespace schema-location", "#schema?"),
        ["include"] = new(Declaration, "href!"),
        ["iterate"] = new(Instruction, "select!", "param* on-completion? #"),
        ["key"] = new(Declaration, "name!:name match! use composite:boolean collation", "#"),
        ["map"] = new(Instruction, "", "#"),
        ["map-entry"] = new(Instruction, "key! select", "#"),
        ["matching-substring"] = new(Other, "", "#"),
        ["merge"] = new(Instruction, "", "merge-source+ merge-action fallback*"),
        ["merge-action"] = new(Other, "", "#"),
        ["merge-key"] = new(Other, SortKey, "#"),
        ["merge-source"] = new(
            Other,
            "name:ncname for-each-item for-each-source select! streamable:boolean use-accumulators "
            + $"sort-before-merge:boolean {Validation}",
            "merge-key+"),
        ["message"] = new(Instruction, "select terminate:{boolean} error-code", "#"),
        ["mode"] = new(
            Declaration,
            "name:name streamable:boolean use-accumulators on-multiple-match:use-last|fail "
            + "on-no-match:deep-copy|shallow-copy|deep-skip|shallow-skip|text-only-copy|fail "
            + "warning-on-no-match:boolean warning-on-multiple-match:boolean typed:boolean|strict|lax|unspecified "
            + "visibility:public|private|final"),
        ["namespace"] = new(Instruction, "name! select", "#"),
        ["namespace-alias"] = new(Declaration, "stylesheet-prefix! result-prefix!"),
        ["next-iteration"] = new(Instruction, "", "with-param*"),
        ["next-match"] = new(Instruction, "", "with-param|fallback*"),
        ["non-matching-substring"] = new(Other, "", "#"),
        ["number"] = new(
            Instruction,
            "value select level:single|multiple|any count from format lang letter-value:{alphabetic|traditional} "
            + "ordinal start-at grouping-separator grouping-size"),
        ["on-completion"] = new(Other, "select", "#"),
        ["on-empty"] = new(Instruction, "select", "#"),
        ["on-non-empty"] = new(Instruction, "select", "#"),
        ["otherwise"] = new(Other, "", "#"),
        ["output"] = new(Declaration, $"name:name {Serialization}"),
        ["output-character"] = new(Other, "character!:character string!"),
        ["override"] = new(Other, "", "template|function|variable|param|attribute-set*"),
        ["package"] = new(Other, $"{Module} name package-version declared-modes:boolean"),
        ["param"] = new(Declaration, "name!:name select as required:boolean tunnel:boolean static:boolean", "#"),
        ["perform-sort"] = new(Instruction, "select", "sort+ #"),
        ["preserve-space"] = new(Declaration, "elements!"),
        ["processing-instruction"] = new(Instruction, "name! select", "#"),
        ["result-document"] = new(Instruction, $"format href {Validation} {Serialization} output-version", "#"),
        ["sequence"] = new(Instruction, "select", "#"),
        ["sort"] = new(Other, SortKey + " stable:{boolean}", "#"),
        ["source-document"] = new(Instruction, $"href! streamable:boolean use-accumulators {Validation}", "#"),
        ["strip-space"] = new(Declaration, "elements!"),
        ["stylesheet"] = new(Other, Module),
        ["template"] = new(Declaration, $"match name:name priority mode as {Visibility}", "context-item? param* #"),
        ["text"] = new(Instruction, "disable-output-escaping:boolean", "#text*"),
        ["transform"] = new(Other, Module),
        ["try"] = new(Instruction, "select rollback-output:boolean", "# catch catch|fallback*"),
        ["use-package"] = new(Declaration, "name! package-version", "accept|override*"),
        ["value-of"] = new(Instruction, "select separator disable-output-escaping:boolean", "#"),
        ["variable"] = new(Declaration | Instruction, $"name!:name select as static:boolean {Visibility}", "#"),
        ["when"] = new(Other, "test!", "#"),
        ["where-populated"] = new(Instruction, "", "#"),
        ["with-param"] = new(Other, "name!:name select as tunnel:boolean", "#"),
    };

    /// <summary>Its attributes are those that it may have in the XSLT namespace.</summary>
    public static ElementSyntax LiteralResultElement { get; } =
        new(Instruction, $"inherit-namespaces:boolean use-attribute-sets {Validation}", "#");

    /// <summary>The XSLT element that has a local name, or null.</summary>
    public static ElementSyntax? Find(string localName) => Elements.GetValueOrDefault(localName);

    public static bool IsInstruction(string localName) => Find(localName)?.Role.HasFlag(Instruction) == true;

    public static bool IsDeclaration(string localName) => Find(localName)?.Role.HasFlag(Declaration) == true;
}
