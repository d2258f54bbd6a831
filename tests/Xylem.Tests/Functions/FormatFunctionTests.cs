namespace Xylem.Tests.Functions;

public class FormatFunctionTests
{
    [Theory]
    [InlineData("1234567", "#,##0", "1,234,567")]
    [InlineData("1234567", "#,##,##0", "12,34,567")]
    [InlineData("112", "1;o", "112th")]
    [InlineData("1042", "w;o", "one thousand and forty-second")]
    [InlineData("1994", "I", "MCMXCIV")]
    [InlineData("703", "a", "aaa")]
    [InlineData("100010", "一", "十万十")]
    [InlineData("99999999999999999999", "i", "99999999999999999999")]
    public void Integers_are_formatted(string value, string picture, string expected) =>
        Assert.Equal(expected, Queries.Run($"format-integer({value}, '{picture}')"));

    [Theory]
    [InlineData("-1234.565", "#,##0.00;(#,##0.00)", "(1,234.56)")]
    [InlineData("0.0725", "0.#%", "7.2%")]
    [InlineData("0.00012345", "00.0e00", "12.3e-05")]
    [InlineData("0", "#.#", ".0")]
    [InlineData("-1 div 0e0", "0 kg", "-Infinity kg")]
    public void Numbers_are_formatted(string value, string picture, string expected) =>
        Assert.Equal(expected, Queries.Run($"format-number({value}, '{picture}')"));

    [Theory]
    [InlineData("[FNn], [D1o] [MNn,*-3] [Y01]", "Sunday, 3rd Jan 21")]
    [InlineData("[[[W]/[w]/[d]]]", "[53/5/3]")]
    [InlineData("[h]:[m][PN] [s].[f01]", "12:05AM 09.12")]
    [InlineData("[Z] [z0] [Z0000] [ZZ]", "-05:00 GMT-5 -0500 R")]
    public void Dates_are_formatted(string picture, string expected) => Assert.Equal(
        expected, Queries.Run($"format-dateTime(xs:dateTime('2021-01-03T00:05:09.129-05:00'), '{picture}')"));

    [Theory]
    [InlineData("format-integer(1, '0,,0')", "FODF1310")]
    [InlineData("format-number(1, '0.#0')", "FODF1310")]
    [InlineData("format-number(1, '0', 'missing')", "FODF1280")]
    [InlineData("format-date(current-date(), '[Y')", "FOFD1340")]
    [InlineData("format-date(current-date(), '[H]')", "FOFD1350")]
    [InlineData("format-date(current-date(), '[Y,99999999999]')", "XPDY0130")]
    public void Bad_pictures_are_errors(string query, string code) => Assert.Equal(code, Queries.ErrorOf(query));
}
