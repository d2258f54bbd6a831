using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>
/// Builds only the nodes that a projection needs, with their ancestors and the root element. An element that is just
/// on the way to others waits until one of those turns up.
/// </summary>
internal sealed class ProjectingSink(PathMatch document, SliceBuilder slices) : NodeSink
{
    private OpenElement[] open = [new OpenElement(document, null, NamespaceScope.Empty, null), default];
    private PathMatch current = document;
    private int depth;

    // The open elements down to this depth have been built.
    private int builtDepth;
    private int openWholeElements = document.IsWhole ? 1 : 0;

    // The open elements inside, and with, one that is left out or one that is copied with all its content.
    private int skipped;
    private int copied = document.NeedsSubtree ? 1 : 0;
    private bool wantsCut;

    /// <summary>Ends the slice now, unless that would cut a record or a text, or else after the next element.</summary>
    public void CutSoon() => wantsCut = skipped > 0 || current.NeedsText || !TryCut();

    /// <summary>From now on the document is only checked.</summary>
    public void SkipRest() => skipped = int.MaxValue / 2;

    public override void StartDocument() => slices.Builder.StartDocument();

    public override void EndDocument()
    {
        if (skipped == 0)
            slices.Finish();
    }

    public override void StartElement(QName name, NamespaceScope scope, Annotation? annotation = null)
    {
        if (skipped > 0)
        {
            skipped++;
        }
        else if (copied > 0)
        {
            copied++;
            slices.Builder.StartElement(name, scope, annotation);
        }
        else
        {
            Enter(new OpenElement(current.Child(name), name, scope, annotation));
        }
    }

    public override void Attribute(QName name, ReadOnlySpan<byte> value, Annotation? annotation = null)
    {
        if (skipped == 0 && (copied > 0 || current.NeedsAttribute(name)))
            Built().Attribute(name, value, annotation);
    }

    public override void EndElement()
    {
        if (skipped > 0)
            skipped--;
        else if (copied > 0 && --copied > 0)
            slices.Builder.EndElement();
        else
            Leave();
    }

    public override void Text(ReadOnlySpan<byte> text)
    {
        if (skipped == 0 && (copied > 0 || current.NeedsText))
            Built().Text(text);
    }

    public override void Comment(ReadOnlySpan<byte> text)
    {
        if (skipped == 0 && (copied > 0 || current.NeedsComments))
            Built().Comment(text);
        else if (skipped == 0)
            slices.Builder.EndText();
    }

    public override void ProcessingInstruction(QName target, ReadOnlySpan<byte> text)
    {
        if (skipped == 0 && (copied > 0 || current.NeedsInstructions))
            Built().ProcessingInstruction(target, text);
        else if (skipped == 0)
            slices.Builder.EndText();
    }

    private void Enter(in OpenElement element)
    {
        // Texts that a dropped node parts are still two nodes.
        slices.Builder.EndText();
        if (element.Match.IsDead && depth > 0)
        {
            skipped = 1;
            return;
        }

        if (++depth == open.Length)
            Array.Resize(ref open, 2 * depth);
        open[depth] = element;
        current = element.Match;
        openWholeElements += current.IsWhole ? 1 : 0;
        copied = current.NeedsSubtree ? 1 : 0;
        if (current.IsNeeded || depth == 1)
            Built();
    }

    private void Leave()
    {
        if (builtDepth == depth)
        {
            slices.Builder.EndElement();
            builtDepth--;
        }

        openWholeElements -= current.IsWhole ? 1 : 0;
        current = open[--depth].Match;
        if (wantsCut && TryCut())
            wantsCut = false;
    }

    private bool TryCut() => openWholeElements == 0 && depth > 0 && slices.TryCut();

    /// <summary>The builder, with all the open elements started in it.</summary>
    private TreeBuilder Built()
    {
        var builder = slices.Builder;
        while (builtDepth < depth)
        {
            ref var element = ref open[++builtDepth];
            builder.StartElement(element.Name!, element.Scope, element.Annotation);
        }

        return builder;
    }

    private readonly record struct OpenElement(
        PathMatch Match, QName? Name, NamespaceScope Scope, Annotation? Annotation);
}
