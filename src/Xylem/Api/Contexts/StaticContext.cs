using System.Collections.Immutable;
using System.Globalization;
using Xylem.Binding;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Syntax;

namespace Xylem;

/// <summary>
/// The settings that are fixed into an executable when it is prepared. A query's prolog overrides them. Names are
/// written as <c>name</c>, <c>prefix:name</c> or <c>Q{uri}name</c>, and types as a query would write them.
/// </summary>
public sealed class StaticContext
{
    /// <summary>Creates a context with the default settings.</summary>
    public StaticContext()
    {
    }

    /// <summary>Creates a context that starts with the settings that another has now, and can override them.</summary>
    public StaticContext(StaticContext parent)
    {
        ArgumentNullException.ThrowIfNull(parent);
        Declared = parent.Declared;
        BaseUri = parent.BaseUri;
        DefaultFunctionNamespace = parent.DefaultFunctionNamespace;
        DefaultCollation = parent.DefaultCollation;
        ContextItemType = parent.ContextItemType;
        DefaultCollectionType = parent.DefaultCollectionType;
        BoundarySpace = parent.BoundarySpace;
        Construction = parent.Construction;
        PreserveNamespaces = parent.PreserveNamespaces;
        InheritNamespaces = parent.InheritNamespaces;
        Ordering = parent.Ordering;
        EmptyOrder = parent.EmptyOrder;
        FullText = parent.FullText;
        MatchOptions = parent.MatchOptions;
        LanguageRules = parent.LanguageRules;
        IntegerMode = parent.IntegerMode;
        XPath10Compatibility = parent.XPath10Compatibility;
        Features = parent.Features;
        ContinuousMode = parent.ContinuousMode;
        ScriptingMode = parent.ScriptingMode;
        Optimize = parent.Optimize;
        Backend = parent.Backend;
        ModuleResolver = parent.ModuleResolver;
        SourceResolver = parent.SourceResolver;
        PackageResolver = parent.PackageResolver;
        DefaultSortCollation = parent.DefaultSortCollation;
        StaticParameters = parent.StaticParameters;
        NewObserver = parent.NewObserver;
        MessageHandler = parent.MessageHandler;
    }

    /// <summary>The base URI, or a path. Null stands for the query's file, or else the current directory.</summary>
    public string? BaseUri { get; set; }

    /// <summary>The namespace of element and type names that have no prefix. The default is none: "".</summary>
    public string DefaultElementNamespace
    {
        get => Declared.Prefixes.Find("")!;
        set => DeclareNamespace("", value);
    }

    /// <summary>The namespace of function names that have no prefix. The default is that of <c>fn</c>.</summary>
    public string DefaultFunctionNamespace
    {
        get;
        set => field = value ?? throw new ArgumentNullException(nameof(value));
    } = Namespaces.Functions;

    /// <summary>The absolute URI of the default collation. The default compares code points.</summary>
    public string DefaultCollation { get; set => field = HostUris.RequireAbsolute(value); } = Collation.CodepointUri;

    /// <summary>The item type that the context item must have. The default is <c>item()</c>.</summary>
    public string ContextItemType { get; set => field = CheckType(value); } = "item()";

    /// <summary>The type that the default collection must have. The default is <c>item()*</c>.</summary>
    public string DefaultCollectionType { get; set => field = CheckType(value); } = "item()*";

    /// <summary>The boundary-space policy. The default is to strip.</summary>
    public BoundarySpacePolicy BoundarySpace { get; set; }

    /// <summary>The construction mode. The default is to preserve.</summary>
    public ConstructionMode Construction { get; set; }

    /// <summary>Whether a copied element keeps the namespaces that it does not use. The default is true.</summary>
    public bool PreserveNamespaces { get; set; } = true;

    /// <summary>Whether a copied element inherits the namespaces of its new parent. The default is true.</summary>
    public bool InheritNamespaces { get; set; } = true;

    /// <summary>The ordering mode. Results come in order in either mode, which both allow.</summary>
    public OrderingMode Ordering { get; set; }

    /// <summary>The default order for empty sequences. The default is least.</summary>
    public EmptyOrder EmptyOrder { get; set; }

    /// <summary>The default match options of full-text search, such as <c>using case sensitive</c>.</summary>
    public string? MatchOptions
    {
        get;
        set
        {
            if (value != field)
                FullText = (FullText ?? new()) with { Options = value is null ? null : MatchOptionParser.Parse(value) };
            field = value;
        }
    }

    /// <summary>The path or URI of the list for <c>stop words default</c>. Null stands for the language's.</summary>
    public string? DefaultStopWords
    {
        get => FullText?.DefaultStopWords;
        set => FullText = (FullText ?? new()) with { DefaultStopWords = HostUris.Base(value) };
    }

    /// <summary>The path or URI of the thesaurus for <c>thesaurus default</c>. Null stands for an empty one.</summary>
    public string? DefaultThesaurus
    {
        get => FullText?.DefaultThesaurus;
        set => FullText = (FullText ?? new()) with { DefaultThesaurus = HostUris.Base(value) };
    }

    /// <summary>What integer arithmetic does beyond 64 bits. The default is to stay exact.</summary>
    public IntegerMode IntegerMode { get; set; }

    /// <summary>Whether values are converted as in XPath 1.0. It applies to XPath only, as XQuery forbids it.</summary>
    public bool XPath10Compatibility { get; set; }

    /// <summary>The optional features that are on. The default is all of them.</summary>
    public LanguageFeatures Features { get; set; } = LanguageFeatures.All;

    /// <summary>Whether <c>**</c> is an occurrence indicator, for a variable whose items may never end.</summary>
    public bool ContinuousMode { get; set; }

    /// <summary>Whether XQuery has the Scripting Extension: semicolons, blocks, assignment and loops.</summary>
    public bool ScriptingMode { get; set; }

    /// <summary>What runs the query. The default starts in the interpreter, and compiles what proves hot.</summary>
    public Backend Backend { get; set; }

    /// <summary>Whether the optimizer rewrites the query. The default is true.</summary>
    public bool Optimize { get; set; } = true;

    /// <summary>
    /// Gives the modules for a namespace and the absolute location hints of its import. If it gives null or none, one
    /// module is read for each hint, and a hint that cannot be read is an error only if none can.
    /// </summary>
    public Func<string, IReadOnlyList<string>, IEnumerable<XQueryModule>?>? ModuleResolver { get; set; }

    /// <summary>Gives the stylesheet module at an absolute URI, or null to have the engine read it.</summary>
    public Func<string, XdmNode?>? SourceResolver { get; set; }

    /// <summary>Gives all the versions of the package that <c>xsl:use-package</c> or <c>transform</c> names.</summary>
    public Func<string, IEnumerable<XdmNode>>? PackageResolver { get; set; }

    /// <summary>The collation of an <c>xsl:sort</c> that states none; null for the default collation.</summary>
    public string? DefaultSortCollation { get; set; }

    internal ImmutableArray<BoundVariable> StaticParameters { get; private set; } = [];

    /// <summary>Receives warnings, and every static error that can be found before the first is thrown.</summary>
    public Action<XylemMessage>? MessageHandler { get; set; }

    internal FullTextSettings? FullText { get; private set; }

    internal ILanguageRules? LanguageRules { get; set; }

    /// <summary>Makes the observer of what one preparation reads.</summary>
    internal Func<IDependencyObserver>? NewObserver { get; set; }

    internal HostDeclarations Declared { get; private set; } = HostDeclarations.None;

    /// <summary>Binds a prefix. The empty URI undeclares it; the empty prefix is the default for elements.</summary>
    public void DeclareNamespace(string prefix, string uri)
    {
        ArgumentNullException.ThrowIfNull(prefix);
        ArgumentNullException.ThrowIfNull(uri);
        if ((prefix.Length > 0 && !XmlChars.IsNCName(prefix)) || prefix == "xmlns" || uri == Namespaces.Xmlns
            || (prefix == "xml") != (uri == Namespaces.Xml))
        {
            throw new ArgumentException($"The prefix \"{prefix}\" cannot be bound to \"{uri}\".", nameof(prefix));
        }

        Declared = Declared with { Prefixes = Declared.Prefixes.Declare(prefix, XdmValues.CheckCharacters(uri)) };
    }

    /// <summary>Gives a static parameter of a stylesheet its value.</summary>
    public void BindStaticParameter(string name, object? value)
    {
        ArgumentNullException.ThrowIfNull(name);
        StaticParameters = StaticParameters.Add(new BoundVariable(name, XdmValues.Of(value)));
    }

    /// <summary>The namespace of a prefix, which may be a predeclared one; or null if it has none.</summary>
    public string? LookupNamespace(string prefix) => Declared.Prefixes.Find(prefix);

    /// <summary>The prefixes that are bound to a namespace.</summary>
    public IReadOnlyList<string> LookupPrefixes(string uri) =>
        [.. Declared.Prefixes.Bindings().Where(binding => binding.Uri == uri).Select(binding => binding.Prefix)];

    /// <summary>Declares a variable, which <see cref="DynamicContext.Bind"/> gives its value.</summary>
    public void DeclareVariable(string name, string type = "item()*") =>
        Declared = Declared with { Variables = Declared.Variables.Add(new(HostNames.Check(name), CheckType(type))) };

    /// <summary>
    /// Declares a function by its signature. A <see cref="DynamicContext"/> gives its implementation.
    /// </summary>
    public void DeclareFunction(string name, string resultType, params IEnumerable<string> parameterTypes) =>
        AddFunction(new(HostNames.Check(name), null, CheckType(resultType), [.. parameterTypes.Select(CheckType)]));

    /// <summary>Declares a function with its implementation, which has the signature.</summary>
    public void DeclareFunction(string name, XdmFunction function)
    {
        ArgumentNullException.ThrowIfNull(function);
        AddFunction(new(HostNames.Check(name), function.Value.AsFunction, "", []));
    }

    /// <summary>Declares a function of no parameters, whose signature follows from the delegate.</summary>
    public void DeclareFunction<TResult>(string name, Func<TResult> function) =>
        DeclareFunction(name, XdmFunction.From(function));

    /// <summary>Declares a function of one parameter, whose signature follows from the delegate.</summary>
    public void DeclareFunction<T1, TResult>(string name, Func<T1, TResult> function) =>
        DeclareFunction(name, XdmFunction.From(function));

    /// <summary>Declares a function of two parameters, whose signature follows from the delegate.</summary>
    public void DeclareFunction<T1, T2, TResult>(string name, Func<T1, T2, TResult> function) =>
        DeclareFunction(name, XdmFunction.From(function));

    /// <summary>Declares a function of three parameters, whose signature follows from the delegate.</summary>
    public void DeclareFunction<T1, T2, T3, TResult>(string name, Func<T1, T2, T3, TResult> function) =>
        DeclareFunction(name, XdmFunction.From(function));

    /// <summary>Declares a function of four parameters, whose signature follows from the delegate.</summary>
    public void DeclareFunction<T1, T2, T3, T4, TResult>(string name, Func<T1, T2, T3, T4, TResult> function) =>
        DeclareFunction(name, XdmFunction.From(function));

    /// <summary>Declares a collation that compares and sorts, but cannot match substrings or make keys.</summary>
    public void DeclareCollation(string uri, StringComparer comparer) => Add(HostCollations.Of(uri, comparer));

    /// <summary>Declares a collation by the rules of a culture.</summary>
    public void DeclareCollation(string uri, CultureInfo culture, CompareOptions options = CompareOptions.None) =>
        Add(HostCollations.Of(uri, culture, options));

    /// <summary>Adds a path or URI from which an import of a module namespace is read, in place of its hints.</summary>
    public void AddModuleLocation(string namespaceUri, string location) =>
        Declared = Declared with { ModuleLocations = Add(Declared.ModuleLocations, namespaceUri, location) };

    /// <summary>Adds a path or URI from which an import of a schema namespace is read, in place of its hints.</summary>
    public void AddSchemaLocation(string namespaceUri, string location) =>
        Declared = Declared with { SchemaLocations = Add(Declared.SchemaLocations, namespaceUri, location) };

    private static ImmutableArray<HostLocation> Add(ImmutableArray<HostLocation> known, string uri, string location)
    {
        ArgumentNullException.ThrowIfNull(uri);
        ArgumentNullException.ThrowIfNull(location);
        return known.Add(new(uri, HostUris.Absolute(location)));
    }

    // Its names are resolved when preparing, since the engine has the schemas and a prefix may be declared later.
    private static string CheckType(string type)
    {
        ArgumentNullException.ThrowIfNull(type);
        Parser.ParseSequenceType(type);
        return type;
    }

    private void AddFunction(HostFunctionDeclaration function) =>
        Declared = Declared with { Functions = Declared.Functions.Add(function) };

    private void Add(Collation collation) =>
        Declared = Declared with { Collations = Declared.Collations.Add(collation) };
}
