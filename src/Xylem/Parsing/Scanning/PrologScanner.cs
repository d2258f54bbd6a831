using System.Text;
using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>Scans what only stands outside the root element, and checks that it comes in the right order.</summary>
internal sealed class PrologScanner(InputWindow input, ParseOptions options)
{
    private const string PublicIdPunctuation = " \n-'()+,./:=?;!*#@$_%";

    private bool hasDoctype;
    private bool isStandalone;

    public bool HasRoot { get; private set; }

    /// <summary>True if the DOCTYPE names an external subset, which is being ignored.</summary>
    public bool HasUnloadedDtd { get; private set; }

    /// <summary>The DOCTYPE at which scanning has stopped, since its declarations matter.</summary>
    public Doctype? DoctypeToApply { get; private set; }

    public bool IsDeclaration(int at) =>
        input.Dropped + at == 0 && input.From(at).StartsWith("<?xml"u8)
        && input.Bytes["<?xml".Length] is (byte)' ' or (byte)'\t' or (byte)'\n' or (byte)'?';

    public int Declaration(int at)
    {
        var length = input.From(at).IndexOf((byte)'>') + 1;
        if (length == 0)
            return InputWindow.Incomplete;

        var declaration = new XmlDeclaration(input.Decode(at, at + length));
        if (declaration.Fault is var (index, message))
            throw input.Error(at + index, message);
        if (input.Source.IsFragment && declaration is not { Encoding: not null, Standalone: null })
            throw input.Error(at, "the declaration of a fragment must have an encoding, and cannot have standalone");
        if (!input.Source.IsFragment && declaration.Version is null)
            throw input.Error(at, "the XML declaration must start with version=\"1.0\"");

        isStandalone = declaration.Standalone == "yes";
        return at + length;
    }

    /// <summary>Skips white space, which is the only text that can stand outside the root element.</summary>
    public int Space(int at)
    {
        var end = ByteScan.SkipSpace(input.Bytes, at);
        if (end == input.End || input.Bytes[end] == '<')
            return end;

        throw input.Error(
            end, HasRoot ? "text cannot follow the root element" : Mistakes.TextBeforeRoot(input.Bytes[end]));
    }

    public void StartRoot(int at)
    {
        if (HasRoot && input.Source is { IsFragment: false, IsSequence: false })
            throw input.Error(at, "a document has only one root element; put one element around them all");
        if (options.ValidatesDtd)
            throw input.Error(at, "the document has no DOCTYPE to be validated against");
        HasRoot = true;
    }

    /// <summary>Skips a DOCTYPE that changes nothing, and stops at any other.</summary>
    public int DoctypeDeclaration(int at)
    {
        if (input.Source.IsFragment)
            throw input.Error(at, "a fragment cannot have a DOCTYPE");
        if (options.RefusesDoctype)
            throw input.Error(at, "a DOCTYPE is not allowed here");
        if (hasDoctype || HasRoot)
            throw input.Error(at, "a document can have only one DOCTYPE, before its root element");

        var end = EndOfDoctypeHead(at);
        if (end == input.End)
            return InputWindow.Incomplete;

        var external = ExternalSubset(SkipRootName(at + "<!DOCTYPE".Length, end), end);
        var isLoaded = external is not null && EntityResolver.Find(external, options) is not null;
        hasDoctype = true;
        HasUnloadedDtd = external is not null;
        if (input.Bytes[end] != '[' && !isLoaded && !options.ValidatesDtd)
            return end + 1;

        DoctypeToApply = new Doctype(external, end - at, isStandalone);
        return at;
    }

    // The offset of the "[" or ">" after the name and the identifiers.
    private int EndOfDoctypeHead(int at)
    {
        var bytes = input.Bytes;
        for (byte quote = 0; at < input.End && (quote != 0 || bytes[at] is not ((byte)'[' or (byte)'>')); at++)
        {
            if (quote == 0 ? bytes[at] is (byte)'"' or (byte)'\'' : bytes[at] == quote)
                quote ^= bytes[at];
        }

        return at;
    }

    private int SkipRootName(int at, int end)
    {
        var start = SkipRequiredSpace(at);
        var rest = input.Bytes.AsSpan(start, end - start);
        var length = rest.IndexOfAny((byte)' ', (byte)'\t', (byte)'\n') is >= 0 and var space ? space : rest.Length;
        return XmlChars.TrySplitQName(input.Decode(start, start + length), out _, out _)
            ? ByteScan.SkipSpace(input.Bytes, start + length)
            : throw input.Error(start, "expected the name of the root element after DOCTYPE");
    }

    private ExternalId? ExternalSubset(int at, int end)
    {
        if (at == end)
            return null;

        var isPublic = input.From(at).StartsWith("PUBLIC"u8);
        if (!isPublic && !input.From(at).StartsWith("SYSTEM"u8))
            throw input.Error(at, "expected SYSTEM, PUBLIC, \"[\" or \">\" in the DOCTYPE");

        at += "SYSTEM".Length;
        var publicId = isPublic ? Literal(ref at, "public") : null;
        if (publicId?.Any(c => !char.IsAsciiLetterOrDigit(c) && !PublicIdPunctuation.Contains(c)) == true)
            throw input.Error(at - 1, "the public identifier has a character that is not allowed in one");

        var systemId = Literal(ref at, "system");
        at = ByteScan.SkipSpace(input.Bytes, at);
        return at == end
            ? new ExternalId(publicId, systemId, input.Source.BaseUri)
            : throw input.Error(at, "expected \"[\" or \">\" in the DOCTYPE");
    }

    private string Literal(ref int at, string kind)
    {
        var start = ByteScan.SkipSpace(input.Bytes, at);
        var quote = input.Bytes[start];
        if (start == at || quote is not ((byte)'"' or (byte)'\''))
            throw input.Error(start, $"expected a space and the {kind} identifier in quotes");

        var rest = input.From(start + 1);
        var literal = rest[..rest.IndexOf(quote)];
        at = start + literal.Length + 2;
        return Encoding.UTF8.GetString(literal);
    }

    private int SkipRequiredSpace(int at) => ByteScan.SkipSpace(input.Bytes, at) is var end && end > at
        ? end
        : throw input.Error(at, "expected a space after DOCTYPE");
}
