namespace Xylem.Xslt;

/// <summary>
/// A piece of a stylesheet, such as an attribute's value. Its errors have the line and column of the piece, and show
/// the piece with a caret.
/// </summary>
internal sealed class PlacedText : SourceText
{
    private readonly long line;
    private readonly long column;

    public PlacedText(string text, string? file, long line, long column)
        : base(text, file, keepsLineEnds: true) => (this.line, this.column) = (line, column);

    public PlacedText(string text, SourcePosition place)
        : this(text, place.Source?.File, LineOf(place).Line, LineOf(place).Column)
    {
    }

    public override SourceLocation Locate(int offset)
    {
        var within = base.Locate(offset);
        return new SourceLocation(File, line, column)
        {
            Excerpt = Text.Length == 0 ? null : within.Excerpt,
            ExcerptIndex = within.ExcerptIndex,
        };
    }

    private static (long Line, long Column) LineOf(SourcePosition place) =>
        place.Source is PlacedText placed ? (placed.line, placed.column) : default;
}
