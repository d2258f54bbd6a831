using Xylem.Model;

namespace Xylem.Functions;

/// <summary>The <c>$place</c> of the date formatting functions.</summary>
/// <param name="Zone">The IANA time zone that it names, if the platform knows it.</param>
/// <param name="IsUnitedStates">Whether it is that country's code.</param>
internal readonly record struct Place(TimeZoneInfo? Zone, bool IsUnitedStates)
{
    public static Place Find(string? place) => place switch
    {
        null => default,
        { Length: <= 2 } => new Place(null, place.Equals("us", StringComparison.OrdinalIgnoreCase)),
        _ => new Place(FindZone(place), IsUnitedStates: false),
    };

    /// <summary>Moves a value that has a time zone into that of the place.</summary>
    public Moment Localize(Moment moment) => Zone is not null && InstantOf(moment) is { } instant
        ? moment.InTimezone((int)Zone.GetUtcOffset(instant).TotalMinutes)
        : moment;

    /// <summary>The usual abbreviation for the time zone of a localized value, if one is known.</summary>
    public string? NameOfTimezone(Moment moment)
    {
        var offset = moment.Timezone!.Value;
        var rules =
            Zone ?? (IsUnitedStates && offset is >= -8 * 60 and <= -4 * 60 ? FindZone("America/New_York") : null);
        var isSummer = rules is not null && InstantOf(moment) is { } instant && rules.IsDaylightSavingTime(instant);
        var standard = isSummer ? offset - 60 : offset;
        return Zone?.Id.Split('/') switch
        {
            null => NorthAmerican(standard, isSummer) ?? Elsewhere(offset),
            ["America" or "US" or "Canada", ..] when Zone.SupportsDaylightSavingTime =>
                NorthAmerican(standard, isSummer),
            ["Pacific", "Honolulu"] => NorthAmerican(standard, isSummer),
            ["Europe", "London"] when standard == 0 => isSummer ? "BST" : "GMT",
            ["Europe", not "Dublin"] => European(standard, isSummer),
            ["Asia", "Kolkata" or "Calcutta" or "Tokyo"] => Elsewhere(offset),
            ["UTC"] or ["Etc", "UTC"] => "UTC",
            _ => null,
        };
    }

    private static TimeZoneInfo? FindZone(string id) =>
        TimeZoneInfo.TryFindSystemTimeZoneById(id, out var zone) ? zone : null;

    /// <summary>The instant of a value that has a time zone, kept to the years that the platform has.</summary>
    private static DateTimeOffset? InstantOf(Moment moment) => moment.Timezone is null
        ? null
        : DateTimeOffset.FromUnixTimeSeconds(Math.Clamp(
            moment.InTimezone(0).Seconds,
            DateTimeOffset.MinValue.ToUnixTimeSeconds(),
            DateTimeOffset.MaxValue.ToUnixTimeSeconds()));

    private static string? NorthAmerican(int standardOffset, bool isSummer) => standardOffset switch
    {
        -5 * 60 => isSummer ? "EDT" : "EST",
        -6 * 60 => isSummer ? "CDT" : "CST",
        -7 * 60 => isSummer ? "MDT" : "MST",
        -8 * 60 => isSummer ? "PDT" : "PST",
        -9 * 60 => isSummer ? "AKDT" : "AKST",
        -10 * 60 => isSummer ? "HDT" : "HST",
        _ => null,
    };

    private static string? European(int standardOffset, bool isSummer) => standardOffset switch
    {
        0 => isSummer ? "WEST" : "WET",
        60 => isSummer ? "CEST" : "CET",
        120 => isSummer ? "EEST" : "EET",
        _ => null,
    };

    private static string? Elsewhere(int offset) => offset switch
    {
        0 => "GMT",
        (5 * 60) + 30 => "IST",
        9 * 60 => "JST",
        _ => null,
    };
}
