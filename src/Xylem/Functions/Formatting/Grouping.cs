using System.Text;

namespace Xylem.Functions;

/// <summary>Where separators go in a run of digits. A position counts the digits between it and the point.</summary>
internal sealed class Grouping
{
    private readonly Dictionary<int, int> separators;
    private readonly int interval;

    /// <param name="separators">The code point of the separator at each position.</param>
    /// <param name="digitSigns">How many digits the picture shows.</param>
    public Grouping(Dictionary<int, int> separators, int digitSigns)
    {
        this.separators = separators;
        interval = RegularInterval(digitSigns);
    }

    public static void AppendCodePoint(StringBuilder text, int codePoint)
    {
        if (codePoint <= char.MaxValue)
            text.Append((char)codePoint);
        else
            text.Append(char.ConvertFromUtf32(codePoint));
    }

    /// <summary>Writes ASCII digits in the family that has the given zero.</summary>
    public static void AppendDigits(StringBuilder text, ReadOnlySpan<char> digits, int zero)
    {
        foreach (var digit in digits)
            AppendCodePoint(text, zero + digit - '0');
    }

    /// <summary>Writes the digits of an integer. Regular separators repeat for as long as there are digits.</summary>
    public void AppendInteger(StringBuilder text, ReadOnlySpan<char> digits, int zero)
    {
        for (var i = 0; i < digits.Length; i++)
        {
            var position = digits.Length - i;
            if (i > 0)
                AppendSeparator(text, interval > 0 && position % interval == 0 ? interval : position);
            AppendDigits(text, digits.Slice(i, 1), zero);
        }
    }

    /// <summary>Writes the digits that follow a point.</summary>
    public void AppendFraction(StringBuilder text, ReadOnlySpan<char> digits, int zero)
    {
        for (var i = 0; i < digits.Length; i++)
        {
            AppendSeparator(text, i);
            AppendDigits(text, digits.Slice(i, 1), zero);
        }
    }

    private void AppendSeparator(StringBuilder text, int position)
    {
        if (separators.TryGetValue(position, out var separator))
            AppendCodePoint(text, separator);
    }

    /// <summary>The size of the groups if all have one size and one separator, and otherwise 0.</summary>
    private int RegularInterval(int digitSigns)
    {
        var size = int.MaxValue;
        var last = 0;
        foreach (var position in separators.Keys)
            (size, last) = (Math.Min(size, position), Math.Max(last, position));
        if (separators.Count == 0 || last != (long)size * separators.Count || last + size < digitSigns)
            return 0;

        foreach (var (position, separator) in separators)
        {
            if (position % size != 0 || separator != separators[size])
                return 0;
        }

        return size;
    }
}
