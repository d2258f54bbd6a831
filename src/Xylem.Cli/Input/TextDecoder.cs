using System.Text;
using System.Text.Unicode;
using Xylem.Cli.Messages;
using Xylem.Model;
using Xylem.Parsing;

namespace Xylem.Cli.Input;

/// <summary>Decodes text that cannot declare its encoding: by its byte order mark, as told, or by its bytes.</summary>
internal sealed class TextDecoder(string file, Encoding? given, Reporter reporter)
{
    public string File => file;

    public Encoding? Given => given;

    public bool HasEncoding => given is not null;

    /// <summary>Refuses a character that no string of the data model may have.</summary>
    public static void CheckCharacters(SourceText source)
    {
        var text = source.Text.AsSpan();
        for (var at = 0; text[at..].IndexOfAnyExceptInRange(' ', '\uFFFD') is >= 0 and var skipped; at++)
        {
            at += skipped;
            if (!XmlChars.IsChar(text[at]))
            {
                throw ErrorCode.FOUT1190.Error(
                    FormattableString.Invariant($"the character U+{(int)text[at]:X4} is not allowed in text"),
                    source.Locate(at));
            }
        }
    }

    /// <summary>The text, with each line end as a line feed.</summary>
    public SourceText ToText(ReadOnlySpan<byte> bytes)
    {
        // Programs for DOS end a file with Ctrl+Z.
        var source = new SourceText(Encoding.UTF8.GetString(ToUtf8(bytes).TrimEnd((byte)0x1A)), file);
        CheckCharacters(source);
        return source;
    }

    public ReadOnlySpan<byte> ToUtf8(ReadOnlySpan<byte> bytes)
    {
        var marked = Encodings.FromByteOrderMark(bytes);
        bytes = bytes[(marked?.Preamble.Length ?? 0)..];
        var encoding = marked ?? given ?? Encodings.FromZeros(bytes);
        return encoding is null or UTF8Encoding && Utf8.IsValid(bytes)
            ? bytes
            : Encoding.UTF8.GetBytes(Decode(bytes, encoding ?? Guess()));
    }

    /// <summary>Tells of a doubt about the file, whose name starts the sentence.</summary>
    public void Warn(string doubt) => reporter.Warn($"{file} {doubt}");

    public void WarnOfGuess() =>
        Warn("is not UTF-8, so it is read as Windows-1252; --input-encoding names another encoding");

    private Encoding Guess()
    {
        WarnOfGuess();
        return Encodings.Windows1252;
    }

    private string Decode(ReadOnlySpan<byte> bytes, Encoding encoding)
    {
        var text = Encodings.Marking(encoding).GetString(bytes);
        if (!text.Contains(Encodings.Mark, StringComparison.Ordinal))
            return text;

        var source = new SourceText(text, file);
        throw ErrorCode.FOUT1190.Error(
            $"these bytes are not valid in {encoding.WebName}; name the right encoding with --input-encoding",
            source.Locate(source.Text.IndexOf(Encodings.Mark, StringComparison.Ordinal)));
    }
}
