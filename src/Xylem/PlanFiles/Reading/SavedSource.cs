namespace Xylem.PlanFiles;

/// <summary>Stands for a module whose text is gone. Its offsets number the places that the plan file gave.</summary>
internal sealed class SavedSource(string? file) : SourceText("", file)
{
    private readonly List<(int Line, int Column)> places = [];

    public (int Line, int Column) this[int offset] => places[offset];

    public SourcePosition Add(int line, int column)
    {
        places.Add((line, column));
        return new SourcePosition(this, places.Count - 1);
    }

    public override SourceLocation Locate(int offset) => new(File, places[offset].Line, places[offset].Column);
}
