namespace Xylem.AspNetCore;

internal interface IMonitored
{
    bool HasChanged { get; }
}

/// <summary>What a compiled module or a response is made from.</summary>
internal sealed class Dependencies
{
    private static readonly AsyncLocal<Dependencies?> Ambient = new();

    private readonly List<IMonitored> parts = [];

    /// <summary>Those of the work at hand. They are ambient since compiled code is shared between requests.</summary>
    public static Dependencies? Current { get => Ambient.Value; set => Ambient.Value = value; }

    public bool IsMonitorable { get; private set; } = true;

    public bool HasChanged => parts.Exists(part => part.HasChanged);

    public int Count => parts.Count;

    public void Add(IMonitored part) => parts.Add(part);

    public void AddFile(string path) => Add(new FileVersion(path));

    public void AddUnmonitorable() => IsMonitorable = false;
}
