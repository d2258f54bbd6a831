using System.Collections.Immutable;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Plans;
using Xylem.Runtime;
using Xylem.Streaming;
using Xylem.Xslt;

namespace Xylem;

/// <summary>An executable, with all that its engine and its static context give each execution.</summary>
internal sealed class PreparedProgram(Executable executable, NamespaceScope prefixes)
{
    private readonly Tuple<Executable, Strategy>?[] variants = new Tuple<Executable, Strategy>?[4];

    public Executable Executable { get; } = executable;

    public required DocumentLoader Loader { get; init; }

    /// <summary>What heard of the files that the program was prepared from, if anything did.</summary>
    public IDependencyObserver? Sources { get; init; }

    /// <summary>Null unless the program is a stylesheet, which has an executable for each place to start.</summary>
    public Stylesheet? Stylesheet { get; init; }

    public Backend Backend { get; init; }

    public required ExecutionSettings Settings { get; init; }

    public required ImmutableArray<ResolvedFunction> Functions { get; init; }

    public required SequenceType DefaultCollectionType { get; init; }

    public IReadOnlyList<ExternalVariable> ExternalVariables => field ??=
    [
        .. Executable.Plan.Globals
            .SelectMany(global => Within<ExternalValue>(global.Value))
            .Where(value => value.Name is { NamespaceUri: not Namespaces.XsltSupport })
            .GroupBy(value => value.Name, (_, declarations) => new ExternalVariable(declarations.Last())),
    ];

    public IReadOnlyList<ExternalFunction> ExternalFunctions => field ??=
    [
        .. Executable.Plan.Functions
            .Where(declaration => Within<ExternalCall>(declaration.Body).Any(c => c.Function == declaration.Function))
            .Select(declaration => new ExternalFunction(declaration.Function))
            .GroupBy(function => $"{function.Name.Expanded}#{function.ParameterTypes.Count}", (_, all) => all.Last()),
    ];

    private Dictionary<QName, string[]> VariableSpellings =>
        field ??= HostNames.Spellings(ExternalVariables.Select(variable => variable.Name), prefixes);

    private Dictionary<QName, string[]> FunctionSpellings =>
        field ??= HostNames.Spellings(ExternalFunctions.Select(function => function.Name), prefixes);

    /// <summary>
    /// The executable for one way of giving input and taking results, with how it reads its documents.
    /// </summary>
    public Tuple<Executable, Strategy> Variant(bool streamsContext, bool copiesResults) =>
        variants[(streamsContext ? 2 : 0) + (copiesResults ? 1 : 0)] ??= Link(streamsContext, copiesResults);

    /// <summary>Expands a name that the host writes.</summary>
    public QName Expand(string name) => ExpandedNames.Parse(name, prefixes, "", out _)
        ?? throw new ArgumentException($"\"{name}\" is no name, or has a prefix that is not declared.", nameof(name));

    public string[] SpellingsOfVariable(QName name) => VariableSpellings.GetValueOrDefault(name) ?? [name.Expanded];

    // A module that is loaded while the query runs can have external functions that the plan does not show.
    public string[] SpellingsOfFunction(QName name) =>
        FunctionSpellings.GetValueOrDefault(name) ?? HostNames.Spellings([name], prefixes)[name];

    public SequenceType ResultTypeOf(QName name, int arity)
    {
        foreach (var function in ExternalFunctions)
        {
            if (function.Name == name && function.ParameterTypes.Count == arity)
                return function.Result;
        }

        return SequenceType.Any;
    }

    private static IEnumerable<T> Within<T>(PlanNode root) => PlanChildren.Within(root).OfType<T>();

    private Tuple<Executable, Strategy> Link(bool streamsContext, bool copiesResults)
    {
        var plan = Executable.Plan;
        var strategy = Settings.Parsing.KeepsLocations || Stylesheet is not null
            ? new Strategy(plan)
            : new StreamingPlanner(plan, copiesResults).Plan(streamsContext);
        return new(
            strategy.Source is null ? Executable : QueryCompiler.Link(strategy.Plan, new() { Backend = Backend }),
            strategy);
    }
}
