using Xylem.Model;

namespace Xylem.Runtime;

internal sealed class MapOperator(Operator[] keys, Operator[] values) : ItemOperator
{
    public override Item First(Frame frame)
    {
        var map = new MapBuilder();
        for (var i = 0; i < keys.Length; i++)
        {
            var key = keys[i].First(frame);
            if (!map.TryAdd(key, values[i].Evaluate(frame)))
                throw Error(ErrorCode.XQDY0137, $"the map has two entries whose key is {Describe.Item(key)}");
        }

        return map.Build();
    }
}

internal sealed class SquareArrayOperator(Operator[] members) : ItemOperator, IStrictOperator
{
    public Sequence Apply(ReadOnlySpan<Sequence> operands, Execution execution) => ArrayItem.Wrap([.. operands]);

    public override Item First(Frame frame)
    {
        var values = new Sequence[members.Length];
        for (var i = 0; i < values.Length; i++)
            values[i] = members[i].Evaluate(frame);
        return ArrayItem.Wrap(values);
    }
}

internal sealed class CurlyArrayOperator(Operator input) : ItemOperator
{
    public override Item First(Frame frame)
    {
        var items = input.Evaluate(frame);
        var members = new Sequence[SequenceBuilder.CheckLength(items.Count)];
        for (var i = 0; i < members.Length; i++)
            members[i] = items[i];
        return ArrayItem.Wrap(members);
    }
}

internal sealed class LookupOperator(Operator input, Operator? keyOperand) : Operator, IStrictOperator
{
    private static readonly SequenceType Positions = ItemType.Integer.ZeroOrMore;

    public override Sequence Evaluate(Frame frame)
    {
        var containers = input.Evaluate(frame);
        return containers.IsEmpty ? containers : Look(containers, keyOperand?.Evaluate(frame));
    }

    public Sequence Apply(ReadOnlySpan<Sequence> operands, Execution execution) => Look(operands[0], operands[1]);

    private Sequence Look(Sequence containers, Sequence? keys)
    {
        try
        {
            if (containers.Single.Reference is MapItem map && keys is { IsEmpty: false, IsMany: false } key)
                return map.Get(key.Single);

            var values = new SequenceBuilder();
            foreach (var container in containers)
                Look(container, keys, ref values);
            return values.Build();
        }
        catch (XylemException error) when (error.Locate(Position))
        {
            throw;
        }
    }

    private static void Look(Item container, Sequence? keys, ref SequenceBuilder values)
    {
        switch (container.Reference, keys)
        {
            case (MapItem map, { } wanted):
                foreach (var key in wanted)
                    values.Add(map.Get(key));
                break;
            case (MapItem map, null):
                foreach (var entry in map.Entries)
                    values.Add(entry.Value);
                break;
            case (ArrayItem array, { } wanted):
                foreach (var position in FunctionConversion.Apply(wanted, Positions, "a position in an array"))
                    values.Add(array.Get(position.AsSaturatedLong));
                break;
            case (ArrayItem array, null):
                foreach (var member in array.Members)
                    values.Add(member);
                break;
            default:
                throw ErrorCode.XPTY0004.Error($"? needs a map or an array, but it has {Describe.Item(container)}");
        }
    }
}
