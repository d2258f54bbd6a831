using System.Text;
using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>A file as it was when it was opened, by which a later change to it is noticed.</summary>
internal sealed record FileStamp(string Path, long Length, DateTime Modified)
{
    /// <summary>Null unless the stream is a regular file that nothing has been read from.</summary>
    public static FileStamp? Of(Stream stream) => stream is FileStream { CanSeek: true, Position: 0 } file
        ? new(file.Name, file.Length, File.GetLastWriteTimeUtc(file.SafeFileHandle))
        : null;

    /// <summary>Opens the file for reading, or gives null if it is no longer what it was.</summary>
    public FileStream? Reopen()
    {
        if (!File.Exists(Path))
            return null;

        var stream = new FileStream(Path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 0);
        if (Of(stream) == this)
            return stream;

        stream.Dispose();
        return null;
    }
}

/// <summary>Where the bytes of a parsed document can be had again, to save an update, and how they were read.</summary>
internal sealed record DocumentOrigin(FileStamp? File, ParseOptions Options)
{
    /// <summary>The bytes of a source that cannot be read twice.</summary>
    public byte[]? Bytes { get; init; }

    /// <summary>The encoding that the user named in place of the document's own.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>True if a schema has since added defaults to the tree and taken white space from it.</summary>
    public bool IsValidated { get; init; }

    public static DocumentOrigin? Of(Tree tree) => tree.FindAttachment<DocumentOrigin>();

    public void AttachTo(Tree tree) => tree.Attachment(_ => this);
}
