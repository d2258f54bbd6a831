namespace Xylem.Model;

/// <summary>Reads the fields of a date, a time or a duration. A mistake is reported only at the end.</summary>
internal ref struct FieldReader(ReadOnlySpan<byte> text)
{
    private ReadOnlySpan<byte> rest = text;
    private bool failed;

    /// <summary>The next character, or -1 at the end.</summary>
    public readonly int Next => rest.IsEmpty ? -1 : rest[0];

    /// <summary>True if all the text was read, with no mistake.</summary>
    public readonly bool Succeeded => rest.IsEmpty && !failed;

    public bool Take(char expected)
    {
        if (Next != expected)
            return false;

        rest = rest[1..];
        return true;
    }

    public void Expect(char expected) => Require(Take(expected));

    public void Require(bool condition) => failed |= !condition;

    /// <summary>Reads a run of digits that may be empty. A value too large for a long becomes the largest.</summary>
    public long Digits(out int count)
    {
        long value = 0;
        for (count = 0; count < rest.Length && char.IsAsciiDigit((char)rest[count]); count++)
            value = value < long.MaxValue / 10 ? (value * 10) + (rest[count] - '0') : long.MaxValue;
        rest = rest[count..];
        return value;
    }

    /// <summary>Reads exactly two digits. After a mistake the result is still in the range.</summary>
    public int TwoDigits(int least, int most)
    {
        var value = Digits(out var count);
        Require(count == 2 && value >= least && value <= most);
        return failed ? least : (int)value;
    }

    /// <summary>Reads the digits that follow a point as nanoseconds, and drops any that are finer.</summary>
    public int Fraction()
    {
        var start = rest;
        Digits(out var count);
        Require(count > 0);
        var nanoseconds = 0;
        for (var i = 0; i < Duration.FractionDigits; i++)
            nanoseconds = (nanoseconds * 10) + (i < count ? start[i] - '0' : 0);
        return nanoseconds;
    }
}
