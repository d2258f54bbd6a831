namespace Xylem.Parsing;

/// <summary>Hears of all that a result depends on besides the query and the values that the host binds.</summary>
internal interface IDependencyObserver
{
    /// <summary>Called before a file is opened, whether or not it exists.</summary>
    void OnFile(string path);

    /// <summary>Called before the files of a collection are listed.</summary>
    void OnCollection(string path);

    /// <summary>Called when the offset of a clock is taken for the implicit time zone.</summary>
    void OnTimezone(TimeProvider clock, TimeSpan offset);

    /// <summary>Called for what may differ next time without any sign, such as "the current time".</summary>
    void OnUnmonitorable(string what);
}
