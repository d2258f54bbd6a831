namespace Xylem.Updates;

/// <summary>Writes the files of fn:put. All are written aside before any takes its place.</summary>
internal static class DocumentStore
{
    public static void Write(IReadOnlyList<StoredNode> puts)
    {
        using var saver = new UpdateSaver(Disk.Real);
        foreach (var put in puts)
            saver.Add(put);
        saver.Commit();
    }
}
