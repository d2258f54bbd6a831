import java.io.File;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** For side-by-side: prints the least time in seconds that a peer takes for a query over a loaded document. */
public class WarmPeer {
  interface Work {
    void run() throws Exception;
  }

  public static void main(String[] arguments) throws Exception {
    var document = new File(arguments[1]);
    var query = Files.readString(Path.of(arguments[2]));
    var work = arguments[0].equals("saxon") ? onSaxon(document, query) : onBaseX(document, query);
    long least = Long.MAX_VALUE;
    for (long now = System.nanoTime(), deadline = now + 3_000_000_000L; now < deadline; ) {
      long before = now;
      work.run();
      now = System.nanoTime();
      least = Math.min(least, now - before);
    }
    System.out.println(least / 1e9);
  }

  static Work onSaxon(File file, String query) throws Exception {
    var saxon = new net.sf.saxon.s9api.Processor(false);
    var tree = saxon.newDocumentBuilder().build(file);
    var compiled = saxon.newXQueryCompiler().compile(query);
    return () -> {
      var run = compiled.load();
      run.setContextItem(tree);
      run.run(saxon.newSerializer(OutputStream.nullOutputStream()));
    };
  }

  // A query of BaseX runs only once, so each run compiles it too.
  static Work onBaseX(File file, String query) throws Exception {
    var basex = new org.basex.core.Context(false);
    basex.options.set(org.basex.core.MainOptions.CHOP, false);
    var parser = org.basex.build.Parser.singleParser(new org.basex.io.IOFile(file), basex.options, "");
    var tree = new org.basex.query.value.node.DBNode(parser);
    return () -> {
      try (var run = new org.basex.query.QueryProcessor(query, basex).context(tree);
          var output = run.getSerializer(OutputStream.nullOutputStream())) {
        for (var item : run.value()) output.serialize(item);
      }
    };
  }
}
