using Xylem.Cli.Arguments;
using Xylem.Cli.Input;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;
using Xylem.Streaming;

namespace Xylem.Cli.Running;

/// <summary>Decides which inputs are sequences of elements or JSON values, and which may never end.</summary>
internal sealed class SequenceInputs
{
    private readonly Options options;
    private readonly Setup setup;
    private readonly List<Binding> bindings = [];

    public SequenceInputs(QueryPlan plan, Options options, Setup setup)
    {
        (this.options, this.setup) = (options, setup);
        if (!Pipelines.HasStreams(plan) && !options.Variables.Exists(variable => IsSequence(variable.Source)))
            return;

        Choose(plan);
        if (bindings.Count == 0)
            return;

        RefuseFlags();
        var marked = new PlanReplacer(part => part is ExternalValue value && Find(value.Name) is { IsEndless: true }
            ? value with { IsEndless = true }
            : null).Map(plan);
        Strategy = new Strategy(Pipelines.ForFinite(marked, value => Find(value.Name) is { IsEndless: false }));
    }

    /// <summary>The plan to run, or null if no input is a sequence.</summary>
    public Strategy? Strategy { get; }

    public bool TakesMainInput => bindings.Exists(binding => binding.Source is null);

    public static bool IsContextAStream(Options options) =>
        options.Format is null or InputFormat.Xml or InputFormat.Json && options.ReadsSequences
        || options.Format == InputFormat.JsonLines
        || (options.Format is null && options.Inputs.Exists(IsJsonLines));

    /// <summary>The streams of one run, or null for none.</summary>
    public IHostStreams? Open(InputSource? mainInput, InputLoader loader, Action flush) =>
        bindings.Count == 0 ? null : new Run(this, mainInput, loader, flush);

    private static bool IsJsonLines(InputSource source) =>
        source.Kind == SourceKind.File && InputFormats.OfPath(source.Text) == InputFormat.JsonLines;

    private InputFormat? FormatOf(InputSource source, bool isMain) =>
        (isMain || source.Kind == SourceKind.StandardInput ? options.Format : null)
        ?? (source.Kind == SourceKind.File ? InputFormats.OfPath(source.Text) : null);

    private bool IsSequence(InputSource source, bool isMain = false) => FormatOf(source, isMain) switch
    {
        InputFormat.JsonLines => true,
        null or InputFormat.Xml =>
            options.ReadsSequences && (source.Kind != SourceKind.Literal || source.Text is ['<', ..]),
        _ => false,
    };

    private Binding? Find(QName? name) => bindings.Find(binding => binding.Name == name);

    private void Choose(QueryPlan plan)
    {
        var context = plan.Globals[0].Variable;
        var usesContext = PlanChildren.Contains(plan, part => part is GlobalReference use && use.Variable == context);
        if (usesContext && !context.Type.IsAtMostOne)
            bindings.Add(new Binding(null, null, options.IsContinuous));

        foreach (var value in plan.Globals.Skip(1).Select(Pipelines.ExternalOf).OfType<ExternalValue>())
        {
            var source = options.Variables.FindLast(v => v.Matches(value.Name!, setup.Compiling.Namespaces))?.Source;
            var isSequence = source is null
                ? value.IsEndless && !usesContext && !TakesMainInput
                : value.IsEndless || (IsSequence(source) && value.DeclaredType.ItemType is not AtomicItemType);

            // The command line declares each variable of -e, and the query's own declaration comes later.
            bindings.RemoveAll(binding => binding.Name == value.Name);
            if (isSequence)
                bindings.Add(new Binding(value.Name, source, value.IsEndless));
        }

        // The file to follow is the one that is declared endless, or else the first.
        if (options.Follows && bindings.Count > 0 && !bindings.Exists(binding => binding.IsEndless))
            bindings[0] = bindings[0] with { IsEndless = true };
    }

    private void RefuseFlags()
    {
        var flag = options.Validation != ValidationMode.None ? "--validation"
            : options.Repetitions > 1 ? "--repeat"
            : options.PrintsStores ? "--printStores"
            : options.Follows && options.OutputFile is not null ? "--outputFile"
            : options.Follows && options.Profiles ? "--profile"
            : options.Follows && options.Inputs.Count > 1 ? "more than one input"
            : null;
        if (flag is not null)
            throw new UsageException($"{flag} cannot go with {(options.Follows ? "--follow" : "a sequence as input")}");
    }

    /// <summary>A variable, or for no name the context, with its source, or for none the main input.</summary>
    private sealed record Binding(QName? Name, InputSource? Source, bool IsEndless)
    {
        /// <summary>Standard input cannot be read again, so several runs share all its items.</summary>
        public Sequence? Shared { get; set; }
    }

    private sealed class Run(SequenceInputs inputs, InputSource? mainInput, InputLoader loader, Action flush)
        : IHostStreams
    {
        private readonly Dictionary<string, SequenceReader> readers = [];

        public ItemIterator? Open(QName? name, SequenceType declaredType)
        {
            if (inputs.Find(name) is not { } binding || (binding.Source ?? mainInput) is not { } source)
                return null;

            var isMain = binding.Source is null;
            var format = inputs.FormatOf(source, isMain);
            if (format is not (null or InputFormat.Xml or InputFormat.JsonLines or InputFormat.Text))
                return loader.Load(source, declaredType.ItemType, isMain)?.Iterate();
            if (isMain || source.Kind != SourceKind.StandardInput || !HasSeveralRuns(inputs.options))
                return Read(binding, source, format);

            lock (inputs.bindings)
                return (binding.Shared ??= Read(binding, source, format).Rest()).Iterate();
        }

        public void Dispose()
        {
            foreach (var reader in readers.Values)
                reader.Dispose();
        }

        private static bool HasSeveralRuns(Options options) => options.Inputs.Sum(input => input.Expand().Length) > 1;

        private SequenceReader Read(Binding binding, InputSource source, InputFormat? format)
        {
            var reader = new SequenceReader(source, inputs.setup, loader.StandardInput, flush)
            {
                Format = format == InputFormat.Text ? null : format,
                Encoding = binding.Source is null or { Kind: SourceKind.StandardInput }
                    ? inputs.options.Encoding
                    : null,
                Follows = inputs.options.Follows && binding.IsEndless && source.Kind == SourceKind.File,
            };
            return readers.TryAdd(binding.Name?.Expanded ?? ".", reader)
                ? reader
                : throw ErrorCode.XPDY0130.Error($"{source.Name} is a stream, and can be read only once");
        }
    }
}
