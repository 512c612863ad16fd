package org.planetesimal.knimetests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.spi.ToolProvider;

/** Compiles a bundle's sources against the jars of a KNIME installation. */
record Compiler(Installation knime, Path scratch) {
  /** The options of the Maven build that shape a class file. */
  private static final List<String> OPTIONS =
      List.of(
          "--release", "17", "-g", "-encoding", "UTF-8", "-proc:none", "-XDstringConcat=inline");

  void compile(Bundle bundle, List<Path> sources, List<Path> libraries, Path out)
      throws IOException {
    List<Path> classPath = new ArrayList<>(requiredBy(bundle));
    classPath.addAll(0, libraries);
    List<String> arguments = new ArrayList<>(OPTIONS);
    arguments.add("-d");
    arguments.add(Files.createDirectories(out).toString());
    arguments.add("-classpath");
    arguments.add(classPath.stream().map(Path::toString).collect(joining(File.pathSeparator)));
    sources.forEach(source -> arguments.add(source.toString()));

    StringWriter messages = new StringWriter();
    PrintWriter printer = new PrintWriter(messages);
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(printer, printer, arguments.toArray(String[]::new));
    assertThat(status).as("compiling against %s:%n%s", knime.home(), messages).isZero();
  }

  /** The class paths of the bundles that this one requires, and of those that they require. */
  private List<Path> requiredBy(Bundle bundle) throws IOException {
    Deque<String> waiting = new ArrayDeque<>(bundle.names("Require-Bundle"));
    Set<String> seen = new LinkedHashSet<>();
    List<Path> classPath = new ArrayList<>();
    while (!waiting.isEmpty()) {
      String name = waiting.remove();
      Optional<Bundle> required = knime.newest(name);
      if (seen.add(name) && required.isPresent()) {
        classPath.addAll(required.get().classPath(scratch.resolve("unpacked")));
        waiting.addAll(required.get().names("Require-Bundle"));
      }
    }
    return classPath;
  }
}
