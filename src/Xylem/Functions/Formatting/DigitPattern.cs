using System.Text;

namespace Xylem.Functions;

/// <summary>A decimal-digit-pattern, such as <c>#,##0</c>.</summary>
/// <param name="Zero">The code point of the zero of its digit family.</param>
/// <param name="Mandatory">How many digits are always written.</param>
/// <param name="Signs">How many digit signs it has, mandatory or optional.</param>
/// <param name="Grouping">Its separators.</param>
internal sealed record DigitPattern(int Zero, int Mandatory, int Signs, Grouping Grouping)
{
    public static readonly DigitPattern Plain = new('0', 1, 1, new Grouping([], 1));

    /// <summary>The separator nearest to the point, if there is one.</summary>
    public int? FirstSeparator { get; init; }

    /// <summary>Parses a format token, or gives null if it has no digit and so is of another kind.</summary>
    /// <param name="token">The token.</param>
    /// <param name="error">The code to raise if it is malformed.</param>
    /// <param name="isFraction">Whether it describes the digits after a point, which mirror those before one.</param>
    public static DigitPattern? Parse(string token, ErrorCode error, bool isFraction = false)
    {
        List<Rune> runes = [.. token.EnumerateRunes()];
        var firstDigit = runes.FindIndex(Rune.IsDigit);
        if (firstDigit < 0)
            return null;

        var zero = ZeroOf(runes[firstDigit]);
        if (!isFraction)
            runes.Reverse();

        var (mandatory, signs) = (0, 0);
        var separators = new Dictionary<int, int>();
        foreach (var rune in runes)
        {
            if (rune.Value == '#')
                signs++;
            else if (Rune.IsDigit(rune) && ZeroOf(rune) == zero)
                Require(mandatory++ == signs++, "a mandatory digit is further from the point than an optional one");
            else if (Rune.IsLetter(rune) || Rune.IsNumber(rune))
                throw Invalid("it has a letter, or digits of different families");
            else
                Require(separators.TryAdd(signs, rune.Value), "two separators are adjacent");
        }

        Require(!separators.ContainsKey(0) && !separators.ContainsKey(signs), "it starts or ends with a separator");
        return new DigitPattern(zero, mandatory, signs, new Grouping(separators, signs))
        {
            FirstSeparator = separators.Count == 0 ? null : separators[separators.Keys.Min()],
        };

        void Require(bool condition, string reason)
        {
            if (!condition)
                throw Invalid(reason);
        }

        XylemException Invalid(string reason) =>
            error.Error($"the digit pattern {Errors.Quote(token)} is invalid: {reason}");
    }

    /// <summary>Formats the ASCII digits of an integer that is not negative.</summary>
    public string Format(string digits, int minimumWidth = 0)
    {
        var padded = digits.PadLeft(Math.Max(Mandatory, minimumWidth), '0');
        if (Zero == '0' && FirstSeparator is null)
            return padded;

        var text = new StringBuilder();
        Grouping.AppendInteger(text, padded, Zero);
        return text.ToString();
    }

    private static int ZeroOf(Rune digit) => digit.Value - (int)Rune.GetNumericValue(digit);
}
