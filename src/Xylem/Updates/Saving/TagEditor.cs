using System.Text;
using Xylem.Model;

namespace Xylem.Updates;

/// <summary>Edits the name, the attributes and the namespace declarations in the start tag of an old element.</summary>
internal sealed class TagEditor(UpdatedTree update, MarkupCursor cursor, Splice splice, MarkupWriter writer)
{
    private readonly Tree source = update.Source;
    private readonly Tree result = update.Result;

    public static bool AreSpelledAlike(QName? left, QName? right) =>
        ReferenceEquals(left, right) || (left == right && left!.Prefix == right!.Prefix);

    /// <summary>Edits the tag at an offset, and gives the namespaces that are in force after it.</summary>
    public NamespaceScope Edit(int start, int old, int element, NamespaceScope outer)
    {
        var parent = source.ParentOf(old);
        var oldOuter = parent == 0 ? NamespaceScope.Empty : source.ScopeOf(parent);
        if (outer == oldOuter && source.ScopeOf(old) == result.ScopeOf(element) && IsUnchanged(old, element))
            return source.ScopeOf(old);

        var nameEnd = Rename(start + "<".Length, source.NameOf(old)!, result.NameOf(element)!);
        var written = cursor.AttributesFrom(nameEnd);
        var scope = outer == oldOuter ? source.ScopeOf(old) : Redeclare(outer, oldOuter, source.ScopeOf(old), written);
        var missing = MarkupWriter.MissingBindings(result, element, scope);
        foreach (var (prefix, uri) in missing)
            scope = scope.Declare(prefix, uri);

        var added = EditAttributes(written, old, element, missing);
        Append(written, nameEnd, missing, added);
        return scope;
    }

    /// <summary>Respells the name at an offset if it has changed, and gives its old end.</summary>
    public int Rename(int start, QName old, QName name)
    {
        var end = cursor.EndOfName(start);
        if (!old.LexicalUtf8.AsSpan().SequenceEqual(name.LexicalUtf8))
        {
            splice.Cut(start, end);
            writer.Name(name);
        }

        return end;
    }

    private bool IsUnchanged(int old, int element)
    {
        var count = source.ContentOf(old) - old;
        if (count != result.ContentOf(element) - element || !HaveOneName(old, element))
            return false;

        for (var i = 1; i < count; i++)
        {
            if (!HaveOneName(old + i, element + i) || !HaveOneValue(old + i, element + i))
                return false;
        }

        return true;
    }

    private bool HaveOneName(int old, int node) => AreSpelledAlike(source.NameOf(old), result.NameOf(node));

    private bool HaveOneValue(int old, int node) => source.TextOf(old).SequenceEqual(result.TextOf(node));

    private string NameOf(WrittenAttribute attribute) =>
        Encoding.UTF8.GetString(cursor.Text.AsSpan(attribute.Name..attribute.NameEnd));

    private string? DeclaredPrefix(WrittenAttribute attribute) => NameOf(attribute).Split(':') switch
    {
        ["xmlns"] => "",
        ["xmlns", var prefix] => prefix,
        _ => null,
    };

    // What the tag declares, itself or through its DTD, on top of an outer scope that an edit has changed.
    private NamespaceScope Redeclare(
        NamespaceScope outer, NamespaceScope oldOuter, NamespaceScope old, List<WrittenAttribute> written)
    {
        for (var own = old; own != oldOuter && own.Outer is not null; own = own.Outer)
        {
            if (old.Find(own.Prefix) is { } uri && uri != oldOuter.Find(own.Prefix))
                outer = outer.Ensure(own.Prefix, uri);
        }

        foreach (var prefix in written.Select(DeclaredPrefix).OfType<string>())
            outer = outer.Ensure(prefix, old.Find(prefix) ?? "");
        return outer;
    }

    // Gives the attributes that have found no place in the tag. A new one takes the place of a deleted one.
    private Queue<int> EditAttributes(
        List<WrittenAttribute> written, int old, int element, List<(string Prefix, string Uri)> missing)
    {
        var (survivors, added) = Sort(written, old, element);
        foreach (var attribute in written)
        {
            if (DeclaredPrefix(attribute) is { } prefix)
                Rebind(attribute, prefix, missing);
            else if (survivors.TryGetValue(NameOf(attribute), out var survivor))
                Change(attribute, update.SourceIndexOf(survivor), survivor);
            else if (added.TryDequeue(out var successor))
                Replace(attribute, successor);
            else
                splice.Cut(attribute.Lead, attribute.ValueEnd + 1);
        }

        return added;
    }

    // An old attribute that is not in the tag is a default, which is written out once it no longer applies.
    private (Dictionary<string, int> Survivors, Queue<int> Added) Sort(
        List<WrittenAttribute> written, int oldElement, int element)
    {
        var names = written.Select(NameOf).ToHashSet();
        var (survivors, added) = (new Dictionary<string, int>(), new Queue<int>());
        for (int attribute = element + 1, end = result.ContentOf(element); attribute < end; attribute++)
        {
            var old = update.SourceIndexOf(attribute);
            if (old >= 0 && names.Contains(source.NameOf(old)!.Lexical))
                survivors.Add(source.NameOf(old)!.Lexical, attribute);
            else if (old < 0 || !IsStillDefault(old, attribute) || !HaveOneName(oldElement, element))
                added.Enqueue(attribute);
        }

        return (survivors, added);
    }

    private bool IsStillDefault(int old, int attribute) => HaveOneName(old, attribute) && HaveOneValue(old, attribute);

    private void Rebind(WrittenAttribute declaration, string prefix, List<(string Prefix, string Uri)> missing)
    {
        if (missing.FindIndex(binding => binding.Prefix == prefix) is not (>= 0 and var index))
            return;

        SetValue(declaration, Encoding.UTF8.GetBytes(missing[index].Uri));
        missing.RemoveAt(index);
    }

    private void Change(WrittenAttribute written, int old, int attribute)
    {
        Rename(written.Name, source.NameOf(old)!, result.NameOf(attribute)!);
        if (!HaveOneValue(old, attribute))
            SetValue(written, result.TextOf(attribute));
    }

    private void Replace(WrittenAttribute written, int attribute)
    {
        splice.Cut(written.Name, written.NameEnd);
        writer.Name(result.NameOf(attribute)!);
        SetValue(written, result.TextOf(attribute));
    }

    private void SetValue(WrittenAttribute written, ReadOnlySpan<byte> value)
    {
        splice.Cut(written.Value, written.ValueEnd);
        writer.Value(value, cursor.Text[written.ValueEnd]);
    }

    // What is added follows the last attribute's example: its quotes, and its own line if it has one.
    private void Append(
        List<WrittenAttribute> written, int nameEnd, List<(string Prefix, string Uri)> missing, Queue<int> added)
    {
        var quote = written is [.., var model] ? cursor.Text[model.ValueEnd] : MarkupWriter.DoubleQuote;
        ReadOnlySpan<byte> lead = written is [.., var last] ? cursor.Text.AsSpan(last.Lead..last.Name) : [];
        lead = lead.LastIndexOfAny("\r\n"u8) >= 0 ? lead : " "u8;
        splice.KeepTo(written.Count > 0 ? written[^1].ValueEnd + 1 : nameEnd);
        foreach (var (prefix, uri) in missing)
        {
            splice.Write(lead);
            writer.Declaration(prefix, uri, quote);
        }

        foreach (var attribute in added)
        {
            splice.Write(lead);
            writer.Attribute(result.NameOf(attribute)!, result.TextOf(attribute), quote);
        }
    }
}
