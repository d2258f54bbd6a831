using CsCheck;
using Xylem.Model;
using Xylem.Runtime;

namespace Xylem.Tests.Runtime;

public class GroupedColumnTests
{
    [Fact]
    public void EachGroupGetsItsValuesInOrder() =>
        Seeded.Sample(Gen.Select(Gen.Int[0, 200], Gen.Int[1, 5], Gen.Int[0, 9999]), 200, sample =>
        {
            var (count, kinds, random) = (sample.Item1, sample.Item2, new Random(sample.Item3));
            var column = new GroupedColumn();
            List<Item>[] expected = [[], [], []];
            for (var i = 0; i < count; i++)
            {
                var (group, value) = (random.Next(3), Value(random.Next(8) == 0 ? random.Next(kinds) : 0, i));
                column.Add(group, value);
                expected[group].AddRange(value.ToArray());
            }

            Assert.Equal(expected.Select(items => items.ToArray()), column.Deal(3).Select(items => items.ToArray()));
        });

    private static Sequence Value(int kind, int number) => kind switch
    {
        0 => Item.Integer(number),
        1 => Item.Double(number),
        2 => Item.String($"s{number}"),
        3 => Sequence.Empty,
        _ => Sequence.Of(Item.Integer(number), Item.Integer(-number)),
    };
}
