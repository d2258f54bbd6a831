namespace Xylem.Model;

/// <summary>A decimal format for fn:format-number. Its characters are code points.</summary>
internal sealed record DecimalFormat(QName? Name = null)
{
    public int DecimalSeparator { get; init; } = '.';

    public int GroupingSeparator { get; init; } = ',';

    public int ExponentSeparator { get; init; } = 'e';

    public int MinusSign { get; init; } = '-';

    public int Percent { get; init; } = '%';

    public int PerMille { get; init; } = '‰';

    public int ZeroDigit { get; init; } = '0';

    public int Digit { get; init; } = '#';

    public int PatternSeparator { get; init; } = ';';

    public string Infinity { get; init; } = "Infinity";

    public string NaN { get; init; } = "NaN";
}
