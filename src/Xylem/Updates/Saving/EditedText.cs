using Xylem.Model;
using Xylem.Parsing;

namespace Xylem.Updates;

/// <summary>The text of a document before and after an update, which differ only where they must.</summary>
internal sealed class EditedText
{
    // From this length on, reading back is worth another thread.
    private const int LongText = 1 << 20;

    private readonly EncodedText file;
    private readonly Action readBack;

    private EditedText(byte[] original, UpdatedTree update, DocumentOrigin origin)
    {
        Original = original;
        file = new EncodedText(original, origin.Encoding);
        var options = origin.Options with
        {
            Projection = null,
            KeepsLocations = false,
            ValidatesDtd = false,
            ValidatesDeclaredElements = false,
            Cancellation = default,
        };
        CheckTopLevel(update.Result);
        var splice = DocumentEditor.Edit(update, file, new EntityProbe(update.Source.BaseUri, options));
        (Edits, NewText) = (splice.Edits, splice.Apply());
        readBack = () => ReadBack(update, options, origin.IsValidated);
    }

    /// <summary>The bytes of the old file.</summary>
    public byte[] Original { get; }

    /// <summary>The old text in UTF-8, to which the edits apply.</summary>
    public byte[] OldText => file.Utf8;

    public byte[] NewText { get; }

    public List<Edit> Edits { get; }

    public bool ChangesNothing => OldText.AsSpan().SequenceEqual(NewText);

    /// <summary>Reads the source of a document again and edits it.</summary>
    /// <param name="update">The updated tree.</param>
    /// <param name="origin">Its source.</param>
    /// <param name="meanwhile">May run while the text is checked, so what it does must be undone on an error.</param>
    /// <exception cref="UnsavableException">No edit of the source gives the updated tree.</exception>
    public static EditedText Of(UpdatedTree update, DocumentOrigin origin, Action<EditedText>? meanwhile = null)
    {
        var text = new EditedText(origin.Bytes ?? Read(origin.File!), update, origin);
        var check = meanwhile is not null && text.NewText.Length >= LongText ? Task.Run(text.readBack) : null;
        if (check is null)
            text.readBack();
        meanwhile?.Invoke(text);
        check?.GetAwaiter().GetResult();
        return text;
    }

    /// <summary>The uncompressed bytes of a document after an update, or as they are if there is none.</summary>
    public static byte[] TextOf(UpdatedTree? update, DocumentOrigin origin) => update is null
        ? new EncodedText(origin.Bytes ?? Read(origin.File!), origin.Encoding).Uncompressed
        : Of(update, origin).Encode();

    /// <summary>The bytes of the new file, which is compressed if the old one was.</summary>
    public byte[] ToFile() => file.IsCompressed ? EncodedText.Compress(Encode()) : Encode();

    private static byte[] Read(FileStamp stamp)
    {
        if (stamp.Length > Array.MaxLength)
            throw new UnsavableException("it is larger than 2 GB");

        using var stream = stamp.Reopen() ?? throw UnsavableException.Changed();
        var bytes = LargeArrays.Allocate<byte>((int)stamp.Length);
        return stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) == bytes.Length
            ? bytes
            : throw UnsavableException.Changed();
    }

    private static void CheckTopLevel(Tree tree)
    {
        var roots = tree.Root.Children.Count(child => child.Kind == NodeKind.Element);
        if (roots != 1)
            throw new UnsavableException($"it would have {(roots == 0 ? "no" : "more than one")} root element");
        if (tree.Root.Children.Any(child => child.Kind == NodeKind.Text))
            throw new UnsavableException("it would have text outside its root element");
    }

    private byte[] Encode() => file.Encode(NewText);

    private void ReadBack(UpdatedTree update, ParseOptions options, bool isValidated)
    {
        var start = EncodedText.LengthOfMark(NewText);
        var source = new XmlSource(new MemoryStream(NewText, start, NewText.Length - start), update.Source.BaseUri)
        {
            ExpectedLength = NewText.Length,
        };
        try
        {
            new XmlParser(source, options, new ReadBackCheck(update, isValidated)).ParseToEnd();
        }
        catch (XylemException error)
        {
            throw new UnsavableException($"it could not be read back: {error.Message}");
        }
    }
}
