using Xylem.Parsing;
using Xylem.Updates;

namespace Xylem.AspNetCore;

/// <summary>Saves what an updating function has changed, or none of it if any file is out of bounds.</summary>
internal static class UpdateWriter
{
    public static void Save(UpdateOutcome outcome, Site site)
    {
        var documents = outcome.Trees.Where(tree => DocumentOrigin.Of(tree.Source)?.File is not null).ToList();
        var paths = documents.Select(PathOf).Concat(outcome.Puts.Select(UpdateSaver.PathOf));
        foreach (var path in paths)
        {
            var refusal = site.Options.AllowWrites
                ? site.Folder.Refusal(path, admitsSources: false)
                : "the service may not write files";
            if (refusal is not null)
                throw ErrorCode.FOUP0002.Error($"cannot save {path}: {refusal}");
        }

        using var saver = new UpdateSaver(Disk.Real);
        foreach (var document in documents)
            saver.Add(document, PathOf(document));
        foreach (var put in outcome.Puts)
            saver.Add(put);
        saver.Commit();
    }

    private static string PathOf(UpdatedTree tree) => UpdateSaver.FileOf(tree).File!.Path;
}
