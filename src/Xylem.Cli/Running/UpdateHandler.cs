using Xylem.Cli.Arguments;
using Xylem.Cli.Messages;
using Xylem.Cli.Output;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Serialization;
using Xylem.Updates;

namespace Xylem.Cli.Running;

/// <summary>What one execution has changed, and the documents that the command line gave it.</summary>
/// <param name="Outcome">The changes.</param>
/// <param name="Documents">All that was loaded, from files or not.</param>
/// <param name="Context">The document to print if nothing is saved, or null.</param>
internal sealed record UpdatingRun(UpdateOutcome Outcome, List<Node> Documents, Node? Context);

/// <summary>Saves, compares or prints what the runs on all inputs have updated. Any thread may use it.</summary>
internal sealed class UpdateHandler(Options options, Reporter reporter) : IDisposable
{
    private UpdateSaver? saver;
    private Interruption? interruption;
    private bool hasUnsaved;

    private bool Saves => options.SavesUpdates && !options.ShowsDiff;

    public void Open()
    {
        if (!Saves)
            return;

        saver = new UpdateSaver(Disk.Real, options.KeepsBackups);
        interruption = new Interruption(saver.Dispose);
    }

    public void Handle(UpdatingRun run, Stream output, SerializationParameters parameters)
    {
        // A tree that the query built itself is gone with the run.
        var loaded = run.Documents.Select(document => document.Tree).ToHashSet();
        var trees = run.Outcome.Trees
            .Where(tree => tree.Source.DocumentUri is not null || loaded.Contains(tree.Source));
        if (options.ShowsDiff)
        {
            Compare(trees, run.Outcome.Puts, output);
        }
        else if (saver is not null)
        {
            foreach (var tree in trees)
                Save(tree);
            foreach (var put in run.Outcome.Puts)
                saver.Add(put);
        }
        else
        {
            hasUnsaved |= run.Context is not null || trees.Any() || run.Outcome.Puts.Count > 0;
            if (run.Context is { } context && !options.DiscardsResult)
                Print(context, trees.FirstOrDefault(tree => tree.Source == context.Tree), output, parameters);
        }
    }

    /// <summary>Puts the new files in place, once every run has succeeded.</summary>
    public void Commit()
    {
        saver?.Commit();
        if (saver is { Saved: 0 })
            reporter.Note("the query changed no file");
        if (hasUnsaved)
            reporter.Note("nothing was saved; -x saves the updates, and --diff shows them");
    }

    public void Dispose()
    {
        saver?.Dispose();
        interruption?.Dispose();
    }

    private static string NameOf(Tree tree) => tree.DocumentUri is not { } uri ? "the input"
        : Uris.ToPath(uri) is { } path ? Shorten(path)
        : uri;

    private static string Shorten(string path) =>
        Path.GetRelativePath(".", path) is var near && !near.StartsWith("..", StringComparison.Ordinal) ? near : path;

    private static void Compare(IEnumerable<UpdatedTree> trees, IEnumerable<StoredNode> puts, Stream output)
    {
        var buffered = new BufferedStream(output, 1 << 16);
        foreach (var tree in trees)
        {
            var name = NameOf(tree.Source);
            UpdateSaver.Guard(name, () =>
            {
                var text = EditedText.Of(tree, DocumentOrigin.Of(tree.Source) ?? UpdateSaver.FileOf(tree));
                new UnifiedDiff(text.OldText, text.NewText, buffered).Write(name, name, text.Edits);
            });
        }

        foreach (var put in puts)
            UpdateSaver.Guard(UpdateSaver.PathOf(put), () => Compare(put, buffered));
        buffered.Flush();
    }

    private static void Compare(StoredNode put, Stream output)
    {
        var name = Shorten(UpdateSaver.PathOf(put));
        var exists = File.Exists(name);
        var before = exists ? new EncodedText(File.ReadAllBytes(name)).Utf8 : [];
        var after = new EncodedText(UpdateSaver.Serialize(put)).Utf8;
        new UnifiedDiff(before, after, output)
            .Write(exists ? name : "/dev/null", name, [new Edit(0, before.Length, after.Length)]);
    }

    // What cannot be saved as an edit, such as a document with two roots, can still be shown.
    private static byte[]? EditedBytes(Tree source, UpdatedTree? update)
    {
        try
        {
            return DocumentOrigin.Of(source) is { } origin ? EditedText.TextOf(update, origin) : null;
        }
        catch (UnsavableException)
        {
            return null;
        }
    }

    private void Save(UpdatedTree tree)
    {
        if (tree.Source.DocumentUri is null)
        {
            throw ErrorCode.FOUP0002.Error(
                "-x cannot save standard input or a literal; without -x the updated document is printed");
        }

        saver!.Add(tree, NameOf(tree.Source));
    }

    private void Print(Node context, UpdatedTree? update, Stream output, SerializationParameters parameters)
    {
        if (options.Serialization.Count == 0 && EditedBytes(context.Tree, update) is { } bytes)
        {
            output.Write(bytes);
            return;
        }

        var serializer = Serializer.CreateForDisplay(output, parameters);
        serializer.Append(update?.Result.Root ?? context);
        serializer.Complete();
    }
}
