using System.Text;
using Xylem.Model;

namespace Xylem.Functions;

/// <summary>A date or a time, with all that its formatting depends on.</summary>
/// <param name="Moment">The value, in the time zone of the place.</param>
/// <param name="Kind">Which components it has.</param>
/// <param name="Calendar">AD, CE or ISO, which differ only in their eras.</param>
/// <param name="Place">For the names of time zones.</param>
internal readonly record struct DateToFormat(Moment Moment, ItemKind Kind, string Calendar, Place Place);

/// <summary>The picture of the date formatting functions: literal text and variable markers in brackets.</summary>
internal sealed class DatePicture
{
    private readonly List<(string Before, VariableMarker Marker)> parts = [];
    private readonly string tail;

    public DatePicture(string picture)
    {
        var literal = new StringBuilder();
        for (var i = 0; i < picture.Length; i++)
        {
            if (picture[i] is not ('[' or ']'))
            {
                literal.Append(picture[i]);
            }
            else if (i + 1 < picture.Length && picture[i + 1] == picture[i])
            {
                literal.Append(picture[i++]);
            }
            else
            {
                var end = picture.IndexOf(']', i);
                if (end <= i)
                    throw ErrorCode.FOFD1340.Error($"the picture {Errors.Quote(picture)} has a stray {picture[i]}");
                parts.Add((literal.ToString(), VariableMarker.Parse(picture[(i + 1)..end])));
                literal.Clear();
                i = end;
            }
        }

        tail = literal.ToString();
    }

    public string Format(DateToFormat date)
    {
        var text = new StringBuilder();
        foreach (var (before, marker) in parts)
            text.Append(before).Append(DateComponents.Format(marker, date));
        return text.Append(tail).ToString();
    }
}
