using System.Collections.Immutable;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Plans;
using Xylem.Schema;
using Xylem.Syntax;

namespace Xylem.Binding;

internal enum Language { XQuery, XPath }

/// <summary>A variable that the host declares. A query may use it without declaring it, or declare it again.</summary>
internal sealed record HostVariable(QName Name, SequenceType Type);

/// <summary>A library module's text, and the absolute URI that identifies it and is its base URI.</summary>
internal sealed record ModuleSource(SourceText Text, string? Uri);

/// <summary>The static context that the host gives. A query's prolog overrides it.</summary>
internal sealed record CompileSettings
{
    public Language Language { get; init; }

    public string? BaseUri { get; init; }

    /// <summary>Bindings beside the predeclared ones; the empty prefix has the default element namespace.</summary>
    public NamespaceScope Namespaces { get; init; } = NamespaceScope.Empty;

    public string DefaultFunctionNamespace { get; init; } = Xylem.Namespaces.Functions;

    public string DefaultCollation { get; init; } = Collation.CodepointUri;

    /// <summary>The host's own collations, by absolute URI.</summary>
    public Func<string, Collation?>? Collations { get; init; }

    public ItemType ContextItemType { get; init; } = ItemType.Any;

    public ImmutableArray<HostVariable> Variables { get; init; } = [];

    /// <summary>Functions that the host implements. A query may call them without declaring them.</summary>
    public ImmutableArray<DeclaredFunction> Functions { get; init; } = [];

    public ImmutableArray<DecimalFormat> DecimalFormats { get; init; } = [];

    public bool PreservesBoundarySpace { get; init; }

    public ConstructionModes Construction { get; init; } = ConstructionModes.Default;

    public bool IsEmptyGreatest { get; init; }

    public FullTextSettings? FullText { get; init; }

    /// <summary>The stemmers and default stop words of full-text search.</summary>
    public ILanguageRules? LanguageRules { get; init; }

    public IntegerMode IntegerMode { get; init; }

    public bool IsXPath10Compatible { get; init; }

    public LanguageFeatures Features { get; init; } = LanguageFeatures.All;

    /// <summary>Makes the initial <c>.</c> stand for all the items of a stream, and not for one item.</summary>
    public bool IsContextAStream { get; init; }

    public ParserOptions? Parsing { get; init; }

    public bool IsScripting => Language == Language.XQuery && Parsing is { IsScripting: true };

    /// <summary>Takes the error of an expression, so that binding goes on to the next. The plan is then void.</summary>
    public Action<XylemException>? Recover { get; init; }

    /// <summary>Is told of a failure that does not make the query wrong.</summary>
    public Action<XylemException>? Warn { get; init; }

    /// <summary>Schemas that are in scope without an import, and that satisfy an import of their namespace.</summary>
    public SchemaSet? Schemas { get; init; }

    /// <summary>Gives the schema documents for a namespace and the absolute location hints of its import.</summary>
    public Func<string, IReadOnlyList<string>, IReadOnlyList<SchemaSource>?>? SchemaResolver { get; init; }

    /// <summary>Gives the modules for a namespace and the absolute location hints of its import.</summary>
    public Func<string, IReadOnlyList<string>, IReadOnlyList<ModuleSource>?>? ModuleResolver { get; init; }

    public ResourceAccess Access { get; init; } = ResourceAccess.Default;

    public bool Optimizes { get; init; } = true;

    public Backend Backend { get; init; }

    /// <summary>How many calls of fn:load-xquery-module, one within another, have led to this compilation.</summary>
    public int LoadingDepth { get; init; }
}
