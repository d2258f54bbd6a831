using Xylem.Model;
using Xylem.Runtime;

namespace Xylem;

/// <summary>The streams of a dynamic context, in one execution.</summary>
internal sealed class BoundStreams(PreparedProgram program, DynamicState state, CancellationToken cancellation)
    : IHostStreams
{
    private readonly Dictionary<QName, ItemIterator> opened = [];

    public static BoundStreams? Of(PreparedProgram program, DynamicState state, CancellationToken cancellation) =>
        state.Variables.Any(variable => variable.Stream is not null) ? new(program, state, cancellation) : null;

    public ItemIterator? Open(QName? name, SequenceType declaredType)
    {
        var spellings = name is null ? [] : program.SpellingsOfVariable(name);
        if (state.Variables.LastOrDefault(variable => spellings.Contains(variable.Name))?.Stream is not { } open)
            return null;
        if (opened.ContainsKey(name!))
            throw ErrorCode.XPDY0130.Error($"the stream ${name} can be read only once");

        var items = opened[name!] = open(cancellation);
        return new Converted(items, declaredType.ItemType.ZeroOrMore, $"an item of ${name}");
    }

    public void Dispose()
    {
        foreach (var stream in opened.Values)
            (stream as IDisposable)?.Dispose();
        opened.Clear();
    }

    private sealed class Converted(ItemIterator items, SequenceType type, string role) : ItemIterator
    {
        private ItemReader several;

        public override Item Next()
        {
            Item item;
            while ((item = several.Next()).IsAbsent && items.Next() is { IsPresent: true } next)
            {
                var value = XdmValues.Narrow(next, type);
                several = new ItemReader(type.Matches(value) ? value : FunctionConversion.Apply(value, type, role));
            }

            return item;
        }
    }
}
