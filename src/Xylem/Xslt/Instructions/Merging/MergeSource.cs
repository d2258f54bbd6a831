using Xylem.Model;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>The evaluated parts of an xsl:merge-source.</summary>
internal sealed class MergeSource(Sequence[] fields)
{
    /// <summary>A string, or empty.</summary>
    public Sequence Name => fields[0];

    public bool SortsFirst => fields[1].Single.AsBoolean;

    /// <summary>For each input sequence, its items and then a column of packed values for each key.</summary>
    public Sequence[][] Inputs { get; } = Array.ConvertAll(fields[2].ToArray(), TupleItem.FieldsOf);

    public long Count => Inputs.Sum(input => input[0].Count);

    /// <summary>Raises an error unless each input is in the order of its keys, or is to be sorted.</summary>
    public void CheckOrder(SortRules[] rules, Execution execution)
    {
        foreach (var input in SortsFirst ? [] : Inputs)
        {
            var order = new TupleOrder(
                [.. rules.Select((each, key) => ColumnSort.Column(each, input[key + 1], execution))]);
            for (var i = 1; i < input[0].Count; i++)
            {
                if (order.CompareKeys(i - 1, i) > 0)
                {
                    throw ErrorCode.XTDE2220.Error(FormattableString.Invariant(
                        $"an input of xsl:merge is not sorted: its item {i + 1} belongs before item {i}"));
                }
            }
        }
    }
}
