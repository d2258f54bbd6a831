namespace Xylem.Tests.Functions;

public class DateFunctionTests
{
    [Theory]
    [InlineData("year-from-date(xs:date('-0002-06-01'))", "-2")]
    [InlineData("xs:duration('-PT1M0.5S') ! (minutes-from-duration(.), seconds-from-duration(.))", "-1 -0.5")]
    [InlineData("adjust-date-to-timezone(xs:date('2020-03-01Z'), xs:dayTimeDuration('-PT1H'))", "2020-02-29-01:00")]
    [InlineData("dateTime(xs:date('2020-03-01'), xs:time('01:02:03Z'))", "2020-03-01T01:02:03Z")]
    [InlineData("parse-ietf-date('sunday, 6-Nov-94 8:49:37.5 +530 (EST)')", "1994-11-06T08:49:37.5+05:30")]
    [InlineData("parse-ietf-date('Nov  6 08:49 2004')", "2004-11-06T08:49:00Z")]
    public void Functions_give_their_results(string query, string expected) =>
        Assert.Equal(expected, Queries.Run(query));

    [Theory]
    [InlineData("adjust-time-to-timezone(xs:time('01:00:00'), xs:dayTimeDuration('PT14H1M'))", "FODT0003")]
    [InlineData("dateTime(xs:date('2020-03-01Z'), xs:time('01:02:03+01:00'))", "FORG0008")]
    [InlineData("parse-ietf-date('31 Apr 2020 10:00')", "FORG0010")]
    public void Functions_report_errors(string query, string code) => Assert.Equal(code, Queries.ErrorOf(query));
}
