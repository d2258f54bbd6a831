using System.Diagnostics;
using System.Runtime.Versioning;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Serialization;
using Xylem.Tests.Cli;
using Xylem.Updates;

namespace Xylem.Tests.Saving;

/// <summary>Whatever fails, and whenever, each file is wholly old or wholly new.</summary>
[UnsupportedOSPlatform("windows")]
public sealed class ReplacementTests : CommandTest
{
    private const string Old = "<a><b/></a>";
    private const string New = "<a></a>";
    private const string Update = "delete node //b";

    // Two files and their backups are each created, written and flushed, and then renamed.
    private const int StepsBeforeRenaming = 12;
    private const int Steps = 16;

    public static TheoryData<int> EachStep => [.. Enumerable.Range(0, Steps + 1)];

    [Theory]
    [MemberData(nameof(EachStep))]
    public void A_failure_at_any_step_leaves_whole_files(int failing)
    {
        string[] files = [Write("a.xml", Old), Write("b.xml", Old)];
        var disk = new FailingDisk(failing, () => Assert.All(files, AssertWhole));
        var error = Record.Exception(() =>
        {
            using var saver = new UpdateSaver(disk, keepsBackups: true);
            foreach (var file in files)
                saver.Add(WithoutB(file), file);
            saver.Commit();
        });

        var renamed = Math.Max(failing - StepsBeforeRenaming, 0);
        Assert.Equal(failing < Steps, error is XylemException { Message: var text } && text.Contains("No space"));
        Assert.Equal([renamed >= 2 ? New : Old, renamed >= 4 ? New : Old], files.Select(File.ReadAllText));
        Assert.Equal(2 + ((renamed + 1) / 2), FileNames().Length);
        Assert.All(Directory.GetFiles(Folder, "*.bak"), backup => Assert.Equal(Old, File.ReadAllText(backup)));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_kill_leaves_whole_files(bool isRenaming)
    {
        var files = Enumerable.Range(100, 200).Select(i => Write($"{i}.xml", Old)).ToArray();
        var host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var command = Path.Combine(AppContext.BaseDirectory, "Xylem.Cli.dll");
        using var process = Process.Start(host, [command, "-x", Update, .. files]);
        bool HasBegun() => isRenaming ? files.Take(2).Any(IsNew) : FileNames().Length > files.Length;
        while (!process.HasExited && !HasBegun())
            Thread.Yield();
        process.Kill();
        process.WaitForExit();

        Assert.True(files.Any(IsNew) || FileNames().Length > files.Length, "the command never began to save");
        Assert.All(files, AssertWhole);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_file_that_changes_after_it_is_read_is_refused(bool isWrittenAlready)
    {
        var (first, second) = (Write("a.xml", Old), Write("b.xml", Old));
        var update = WithoutB(second);
        var error = Assert.Throws<XylemException>(() =>
        {
            using var saver = new UpdateSaver(Disk.Real);
            saver.Add(WithoutB(first), first);
            if (isWrittenAlready)
                saver.Add(update, second);
            File.WriteAllText(second, "<a><c/></a>");
            File.SetLastWriteTimeUtc(second, DateTime.UtcNow.AddMinutes(1));
            if (!isWrittenAlready)
                saver.Add(update, second);
            saver.Commit();
        });

        Assert.EndsWith("b.xml: it has changed on disk since it was read", error.Message);
        Assert.Equal([Old, "<a><c/></a>"], FileNames().Select(name => File.ReadAllText(PathOf(name))));
    }

    [Fact]
    public void Permissions_and_links_stay()
    {
        const UnixFileMode Mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupExecute;
        var file = Write("real/a.xml", Old);
        File.SetUnixFileMode(file, Mode);
        var link = File.CreateSymbolicLink(PathOf("link.xml"), "real/a.xml").FullName;
        Run("-x", "-b", Update, link).Prints("");
        Assert.Equal("real/a.xml", new FileInfo(link).LinkTarget);
        Assert.Equal((New, Mode), (File.ReadAllText(file), File.GetUnixFileMode(file)));
        Assert.Equal((Old, Mode), (File.ReadAllText($"{file}.bak"), File.GetUnixFileMode($"{file}.bak")));
    }

    [Fact]
    public void One_file_under_two_names_is_refused()
    {
        var file = Write("real/a.xml", Old);
        Directory.CreateSymbolicLink(PathOf("other"), "real");
        Run("-x", Update, file, PathOf("other/a.xml")).Fails("it would be written twice");
        Assert.Equal(Old, File.ReadAllText(file));
    }

    [Fact]
    public void A_stored_node_replaces_no_file_unless_all_can_be_written()
    {
        var (file, node) = (Write("a.xml", Old), DocumentParser.Parse(New, null, ParseOptions.Default));
        StoredNode At(string path) => new(node, Uris.FromPath(path), SerializationParameters.None);
        var error = Assert.Throws<XylemException>(() => DocumentStore.Write([At(file), At(PathOf("no/b.xml"))]));
        Assert.EndsWith("there is no such folder", error.Message);
        Assert.Equal([Old], FileNames().Select(name => File.ReadAllText(PathOf(name))));
    }

    private static bool IsNew(string file) => File.ReadAllText(file) == New;

    private static void AssertWhole(string file) => Assert.Contains(File.ReadAllText(file), new[] { Old, New });

    private static UpdatedTree WithoutB(string file)
    {
        var map = new NodeMap();
        map.Add(0, 0, length: 2);
        var source = DocumentParser.Load(Uris.FromPath(file), ParseOptions.Default);
        return new(source.Tree, DocumentParser.Parse(New, null, ParseOptions.Default).Tree, map);
    }

    /// <summary>
    /// Fills up at one step. Before each it shows the files as a kill at that moment would leave them.
    /// </summary>
    private sealed class FailingDisk(int failing, Action inspect) : Disk
    {
        private int step;

        public override FileStream Create(string path)
        {
            Step();
            return base.Create(path);
        }

        public override void Write(FileStream file, ReadOnlySpan<byte> bytes)
        {
            base.Write(file, bytes[..3]);
            Step();
            base.Write(file, bytes[3..]);
        }

        public override void Flush(FileStream file)
        {
            Step();
            base.Flush(file);
        }

        public override void Rename(string from, string to)
        {
            Step();
            base.Rename(from, to);
        }

        private void Step()
        {
            inspect();
            if (step++ == failing)
                throw new IOException("No space left on device");
        }
    }
}
