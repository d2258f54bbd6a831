using System.Collections.Immutable;
using Xylem.Functions;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>An attribute of xsl:result-document that overrides the output definition.</summary>
internal sealed record FormatSetting(string Attribute, Plan Value) : PlanNode;

/// <summary>How an xsl:result-document finds its output definition.</summary>
/// <param name="Definitions">Those of the package.</param>
/// <param name="Name">The name of one, or empty for the unnamed one.</param>
/// <param name="Settings">What overrides it.</param>
/// <param name="Characters">A character map to add, or null.</param>
/// <param name="Document">The URI of a parameter document, or empty.</param>
/// <param name="Prefixes">The namespaces of the instruction.</param>
/// <param name="BaseUri">Its base URI.</param>
internal sealed record ResultFormat(
    ImmutableArray<OutputDefinition> Definitions,
    Plan Name,
    ImmutableArray<FormatSetting> Settings,
    string? Characters,
    Plan Document,
    NamespaceScope Prefixes,
    string? BaseUri) : PlanNode;

/// <summary>xsl:result-document, whose value is empty.</summary>
/// <param name="Context">The template context of the content, which has the URI.</param>
/// <param name="Format">Its output definition.</param>
/// <param name="Content">The raw result.</param>
/// <param name="Built">The document that is made of it, where that is to be validated.</param>
/// <param name="Validated">What is then written in its place, or null.</param>
/// <param name="StripsTypes">Whether the tree that is built from it is untyped.</param>
/// <param name="MayBeCaught">Whether the transformation may go on after an error in the content.</param>
internal sealed record ResultDocument(
    Plan Context,
    ResultFormat Format,
    Plan Content,
    Variable Built,
    Plan? Validated,
    bool StripsTypes,
    bool MayBeCaught)
    : Plan, IBuildsOperator, IActs
{
    public Operator Build(OperatorBuilder builder) => new Writing(
        this,
        builder.Build(Context),
        new Formatting(
            Format,
            builder.Build(Format.Name),
            [.. Format.Settings.Select(setting => builder.Build(setting.Value))],
            builder.Build(Format.Document)),
        builder.Build(Content),
        builder.Declare(Built),
        Validated is null ? null : builder.Build(Validated));

    protected override SequenceType Infer() => SequenceType.Any;

    private sealed class Writing(
        ResultDocument plan, Operator context, Formatting format, Operator content, int slot, Operator? validated)
        : PushingOperator
    {
        public override void Push(Frame frame, Output output)
        {
            try
            {
                var uri = TemplateContext.Of(context.First(frame)).OutputUri;
                var definition = format.Evaluate(frame);
                var shape = new ResultShape(definition.BuildsTree, definition.ItemSeparator, plan.StripsTypes);

                // The principal result cannot be taken back, so nothing of it is written before all is known.
                var items = validated is not null ? new Computed(Validate(shape, frame))
                    : uri is null && plan.MayBeCaught ? new Computed(content.Evaluate(frame))
                    : content;
                FinalResults.Of(frame.Execution).Write(
                    uri, definition.Parameters, (sink, baseUri) => shape.Push(items, frame, sink, baseUri));
            }
            catch (XylemException error) when (error.Locate(Position))
            {
                throw;
            }
        }

        private Sequence Validate(ResultShape shape, Frame frame)
        {
            var collector = new SequenceCollector();
            (shape with { BuildsTree = true }).Push(content, frame, collector, uri: null);
            frame.Slots[slot] = collector.Result;
            return validated!.Evaluate(frame);
        }
    }

    private sealed class Computed(Sequence items) : Operator
    {
        public override Sequence Evaluate(Frame frame) => items;
    }

    private sealed class Formatting(ResultFormat format, Operator name, Operator[] settings, Operator document)
    {
        public OutputDefinition Evaluate(Frame frame)
        {
            var definition = Find(name.First(frame) is { IsPresent: true } text ? text.StringValue : null);
            for (var i = 0; i < settings.Length; i++)
            {
                var value = settings[i].First(frame).StringValue;
                definition = definition.With(format.Settings[i].Attribute, value, format.Prefixes, ErrorCode.XTDE0030);
            }

            if (format.Characters is { } characters)
                definition = definition.WithCharacters(characters);
            if (document.First(frame) is not { IsPresent: true } href)
                return definition;

            var uri = Uris.Resolve(href.StringValue, format.BaseUri);
            return OutputDefinitions.ApplyDocument(definition, uri, DocumentPool.Of(frame.Execution).Options);
        }

        private OutputDefinition Find(string? text)
        {
            var wanted = text is null ? null : ExpandedNames.Parse(text, format.Prefixes, "", out _);
            var isName = text is null || wanted is not null;
            return format.Definitions.FirstOrDefault(each => isName && each.Name == wanted)
                ?? throw ErrorCode.XTDE1460.Error($"there is no output definition named {Errors.Quote(text!)}");
        }
    }
}
