package org.planetesimal.knimetests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A KNIME installation, which the tests only read. */
record Installation(Path home, List<Bundle> bundles, List<String> launcherLines) {
  static final String BUNDLE_LIST = "org.eclipse.equinox.simpleconfigurator/bundles.info";

  /** The KNIME at KNIME_HOME, else at ~/knime. Skips the calling test if there is neither. */
  static Installation findOrSkip() throws IOException {
    String named = System.getenv("KNIME_HOME");
    if (named != null && !named.isBlank()) {
      return at(Path.of(named));
    }
    Path usual = Path.of(System.getProperty("user.home"), "knime");
    assumeTrue(
        Files.isDirectory(usual.resolve("plugins")),
        "No KNIME: KNIME_HOME is not set, and ~/knime has no plugins folder");
    return at(usual);
  }

  static Installation at(Path folder) throws IOException {
    Path insideMacApp = folder.resolve("Contents/Eclipse");
    Path home = (Files.isDirectory(insideMacApp) ? insideMacApp : folder).toRealPath();
    if (!Files.isDirectory(home.resolve("plugins"))) {
      throw new IOException(folder + " is no KNIME installation: it has no plugins folder");
    }
    List<Bundle> bundles = new ArrayList<>();
    for (Path path : bundlePaths(home)) {
      // An installed Planetesimal would stand in for the one under test.
      Bundle.read(path)
          .filter(bundle -> !bundle.name().startsWith("org.planetesimal"))
          .ifPresent(bundles::add);
    }
    Path ini = home.resolve("knime.ini");
    return new Installation(home, bundles, Files.exists(ini) ? Files.readAllLines(ini) : List.of());
  }

  /** Updates leave old versions in plugins/, so KNIME's own list counts where there is one. */
  private static List<Path> bundlePaths(Path home) throws IOException {
    Path list = home.resolve("configuration").resolve(BUNDLE_LIST);
    if (Files.exists(list)) {
      return Files.readAllLines(list).stream()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> line.split(",")[2])
          .map(place -> Path.of(home.toUri().resolve(place)))
          .toList();
    }
    try (Stream<Path> plugins = Files.list(home.resolve("plugins"))) {
      return plugins.sorted().toList();
    }
  }

  Bundle bundle(String name) {
    return newest(name)
        .orElseThrow(() -> new IllegalStateException(home + " lacks the bundle " + name));
  }

  Optional<Bundle> newest(String name) {
    return bundles.stream()
        .filter(bundle -> bundle.name().equals(name))
        .max(Comparator.comparing(Bundle::release));
  }

  Map<Path, FileTime> modificationTimes() throws IOException {
    Map<Path, FileTime> times = new HashMap<>();
    for (Path file : Folders.files(home, "")) {
      times.put(file, Files.getLastModifiedTime(file));
    }
    return times;
  }

  /** The Java that knime.ini names, else the one that runs the tests. */
  Path java() {
    int option = launcherLines.indexOf("-vm");
    if (option >= 0) {
      Path named = home.resolve(launcherLines.get(option + 1).strip()).normalize();
      // It may name the program, its folder, or a library further down in the runtime.
      for (Path folder = named; folder != null; folder = folder.getParent()) {
        for (String program : List.of("bin/java", "bin/java.exe")) {
          if (Files.isExecutable(folder.resolve(program))) {
            return folder.resolve(program);
          }
        }
      }
    }
    return Build.java();
  }

  /** The options with which KNIME's launcher opens up the JDK's modules. */
  List<String> moduleOptions() {
    return launcherLines.stream()
        .map(String::strip)
        .filter(line -> line.startsWith("--add-opens=") || line.startsWith("--add-exports="))
        .toList();
  }
}
