using Xylem.Model;

namespace Xylem.Updates;

/// <summary>
/// Finds the edits that turn the text of a document into that of its updated tree. It walks the old tree, the new
/// tree and the text in step, once.
/// </summary>
internal sealed class DocumentEditor
{
    private readonly UpdatedTree update;
    private readonly Tree source;
    private readonly Tree result;
    private readonly MarkupCursor cursor;
    private readonly Splice splice;
    private readonly MarkupWriter writer;
    private readonly TagEditor tags;
    private readonly GapEditor gaps;
    private readonly Stack<OpenNode> ancestors = [];
    private OpenNode open;

    // The next node of each tree.
    private int old = 1;
    private int node = 1;

    private DocumentEditor(UpdatedTree update, EncodedText file, EntityProbe entities)
    {
        (this.update, source, result) = (update, update.Source, update.Result);
        cursor = new MarkupCursor(file.Utf8, entities);
        splice = new Splice(file.Utf8);
        writer = new MarkupWriter(splice, file);
        tags = new TagEditor(update, cursor, splice, writer);
        gaps = new GapEditor(update, file.Utf8, splice, writer);
        open = new(0, 0, source.EndOf(0), result.EndOf(0), NamespaceScope.Empty);
    }

    private NamespaceScope OldScope => open.Old == 0 ? NamespaceScope.Empty : source.ScopeOf(open.Old);

    public static Splice Edit(UpdatedTree update, EncodedText file, EntityProbe entities)
    {
        var editor = new DocumentEditor(update, file, entities);
        while (editor.Step())
        {
        }

        return editor.splice;
    }

    // Passes a gap and what ends it. Gives false at the end of the document.
    private bool Step()
    {
        PassGap();
        if (node == open.End && open.Old == 0)
            return false;

        if (node == open.End)
            EndElement();
        else if (cursor.IsAtEntity)
            PassNodeOfEntity();
        else if (result.KindOf(node) == NodeKind.Element)
            StartElement();
        else
            PassLeaf();
        return true;
    }

    private void PassGap()
    {
        var end = node;
        while (end < open.End && (result.KindOf(end) == NodeKind.Text || update.SourceIndexOf(end) < 0))
            end = result.EndOf(end);

        var oldEnd = end < open.End ? update.SourceIndexOf(end) : open.OldEnd;
        if (IsUnchangedGap(oldEnd, end))
        {
            SkipText();
        }
        else
        {
            ReadPieces(oldEnd);
            gaps.Edit(node, end, open.Written);
        }

        (old, node) = (oldEnd, end);
    }

    private bool IsUnchangedGap(int oldEnd, int end) => end == node
        ? oldEnd == old
        : end == node + 1 && oldEnd == old + 1 && result.KindOf(node) == NodeKind.Text && IsUnchanged(old, node);

    private bool IsUnchanged(int before, int after) => source.KindOf(before) == result.KindOf(after)
        && TagEditor.AreSpelledAlike(source.NameOf(before), result.NameOf(after))
        && (source.KindOf(before) == NodeKind.Element
            ? source.EndOf(before) - before == result.EndOf(after) - after
            : source.TextOf(before).SequenceEqual(result.TextOf(after)));

    private void SkipText()
    {
        if (open.Old == 0)
            cursor.SkipProlog();
        else
            cursor.SkipText(OldScope);
    }

    private void ReadPieces(int end)
    {
        gaps.Pieces.Clear();
        for (var index = old; ; index = source.EndOf(index))
        {
            var start = cursor.Position;
            SkipText();
            var isText = index < end && source.KindOf(index) == NodeKind.Text;
            gaps.Pieces.Add(new(start, cursor.Position, isText ? index++ : -1));
            if (index >= end)
                return;

            start = cursor.Position;
            cursor.SkipNode(OldScope);
            gaps.Pieces.Add(new(start, cursor.Position, index));
        }
    }

    private void StartElement()
    {
        var start = cursor.Position;
        var isEmptyTag = cursor.SkipTag() == 0;
        var element = new OpenNode(
            old, node, source.EndOf(old), result.EndOf(node), tags.Edit(start, old, node, open.Written));
        (old, node) = (source.ContentOf(old), result.ContentOf(node));
        if (isEmptyTag)
        {
            Fill(element);
            return;
        }

        ancestors.Push(open);
        open = element;
    }

    // An empty-element tag has no content, unless a schema gave it a default.
    private void Fill(OpenNode element)
    {
        if (node < element.End && !IsUnchangedGap(element.OldEnd, element.End))
        {
            splice.Cut(cursor.Position - "/>".Length, cursor.Position - ">".Length);
            splice.KeepTo(cursor.Position);
            for (; node < element.End; node = result.EndOf(node))
                writer.Subtree(result, node, element.Written);
            writer.EndTag(result.NameOf(element.New)!);
        }

        (old, node) = (element.OldEnd, element.End);
    }

    private void EndElement()
    {
        var (oldName, name) = (source.NameOf(open.Old)!, result.NameOf(open.New)!);
        if (cursor.At(cursor.Position + 1) != '/')
            throw UnsavableException.Changed();
        if (!TagEditor.AreSpelledAlike(oldName, name))
            tags.Rename(cursor.Position + "</".Length, oldName, name);
        cursor.SkipTag();
        open = ancestors.Pop();
    }

    private void PassNodeOfEntity()
    {
        cursor.SkipNode(OldScope);
        for (var end = result.EndOf(node); node < end; old++, node++)
        {
            if (!IsUnchanged(old, node))
            {
                throw new UnsavableException(
                    $"{NodePath.Of(result, node)} comes from the entity &{cursor.Entity};, so change it there");
            }
        }
    }

    private void PassLeaf()
    {
        var start = cursor.Position;
        cursor.SkipNode(OldScope);
        var isComment = result.KindOf(node) == NodeKind.Comment;
        var nameEnd = isComment ? 0 : tags.Rename(start + "<?".Length, source.NameOf(old)!, result.NameOf(node)!);
        if (!source.TextOf(old++).SequenceEqual(result.TextOf(node)))
        {
            var data = isComment ? start + "<!--".Length : cursor.EndOfSpace(nameEnd);
            splice.Cut(data, cursor.Position - (isComment ? "-->" : "?>").Length);
            splice.Write(data == nameEnd ? " "u8 : []);
            writer.Literal(result.TextOf(node), isComment ? "a comment" : "a processing instruction");
        }

        node++;
    }

    /// <summary>A node whose children are being passed, in both trees, and the namespaces in force in it.</summary>
    private readonly record struct OpenNode(int Old, int New, int OldEnd, int End, NamespaceScope Written);
}
