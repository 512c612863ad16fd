package org.planetesimal.knimetests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.opentest4j.TestAbortedException;

/**
 * Runs the tests of src/inside in a real KNIME, and reports each of them here. They need KNIME's
 * classes, so they are compiled now, and not by Maven.
 */
class InsideKnimeIT {
  private static final Pattern LIBRARY =
      Pattern.compile(
          "(junit-|opentest4j|apiguardian|assertj-|jfreechart|planetesimal-engine).*\\.jar");

  /** A locale with decimal commas, in which "I" is not the capital of "i". */
  private static final List<String> TURKISH = List.of("-Duser.language=tr", "-Duser.country=TR");

  /** The classes that need a start of KNIME of their own, after the first. */
  private static final Map<String, String> LATER_STARTS =
      Map.of(
          "ReopenedTest",
          "second",
          "WithoutExtensionTest",
          "without-extension",
          "ChangedKnimeTest",
          "changed");

  @TestFactory
  List<DynamicTest> inKnime() throws Exception {
    try {
      return runAll(Installation.findOrSkip());
    } catch (TestAbortedException noKnime) {
      // Maven would not count a skipped factory, nor show a reason.
      System.out.println(noKnime.getMessage());
      return List.of(dynamicTest("tests in KNIME", () -> abort(noKnime.getMessage())));
    }
  }

  private static List<DynamicTest> runAll(Installation knime) throws Exception {
    Path scratch = Build.scratch("inside");
    Bundle tests = buildTestBundle(knime, scratch);
    Bundle plugin = Build.shippedPlugin(scratch);
    Map<String, List<String>> classes =
        chosenClasses(tests).stream()
            .sorted(Comparator.comparing(name -> !name.contains("StartUp")))
            .collect(Collectors.groupingBy(name -> LATER_STARTS.getOrDefault(name, "first")));

    Function<String, Callable<List<DynamicTest>>> start =
        name ->
            () ->
                start(
                    knime,
                    scratch.resolve(name),
                    plugin,
                    tests,
                    classes.getOrDefault(name, List.of()));

    List<DynamicTest> results = new ArrayList<>(start.apply("first").call());
    ExecutorService together = Executors.newCachedThreadPool();
    try {
      for (Future<List<DynamicTest>> later :
          together.invokeAll(LATER_STARTS.values().stream().sorted().map(start).toList())) {
        results.addAll(later.get());
      }
    } finally {
      together.shutdownNow();
    }
    assertThat(results).as("tests that ran in KNIME").isNotEmpty();
    System.out.printf(
        "%d tests ran in KNIME %s%n", results.size(), knime.bundle("org.knime.core").version());
    return results;
  }

  /** The folder's name says which start of KNIME this is. */
  private static List<DynamicTest> start(
      Installation knime, Path folder, Bundle plugin, Bundle tests, List<String> classes)
      throws Exception {
    if (classes.isEmpty()) {
      return List.of();
    }
    String name = folder.getFileName().toString();
    List<Bundle> bundles =
        switch (name) {
          case "without-extension" -> List.of(tests);
          case "changed" ->
              List.of(ChangedKnime.withBrokenLinks(plugin, folder.resolveSibling("broken")), tests);
          default -> List.of(plugin, tests);
        };
    Launcher launcher = new Launcher(knime, folder, bundles);
    Path secondJava = Path.of(System.getProperty("knime.secondJava", knime.java().toString()));
    return name.equals("second")
        ? run(launcher, secondJava, TURKISH, classes)
        : run(launcher, knime.java(), List.of(), classes);
  }

  /** Runs one class of tests with the given plugin, and fails unless all of them pass. */
  static void assertPass(Installation knime, Bundle plugin, Path scratch, String testClass)
      throws Throwable {
    List<Bundle> bundles = List.of(plugin, buildTestBundle(knime, scratch));
    List<DynamicTest> results =
        run(
            new Launcher(knime, scratch.resolve("inside"), bundles),
            knime.java(),
            List.of(),
            List.of(testClass));
    assertThat(results).isNotEmpty();
    for (DynamicTest result : results) {
      result.getExecutable().execute();
    }
  }

  private static Bundle buildTestBundle(Installation knime, Path scratch) throws IOException {
    Path source = Build.path("knime-tests/src/inside");
    Path folder = Folders.copy(source.resolve("resources"), scratch.resolve("bundle"));
    Folders.copy(Build.path("knime-tests/target/test-classes"), folder);
    Path libraries = folder.resolve("libraries");
    for (Path jar : libraryJars()) {
      Folders.unzip(jar, libraries);
    }
    Bundle bundle = Bundle.read(folder).orElseThrow();
    new Compiler(knime, scratch)
        .compile(bundle, Folders.files(source, ".java"), List.of(folder, libraries), folder);
    return bundle;
  }

  private static List<Path> libraryJars() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(Path::of)
        .filter(jar -> LIBRARY.matcher(jar.getFileName().toString()).matches())
        .toList();
  }

  /** The classes that -Dknime.tests names, separated by commas; by default every test. */
  private static List<String> chosenClasses(Bundle tests) throws IOException {
    Pattern chosen = Pattern.compile(System.getProperty("knime.tests", ".*Test").replace(',', '|'));
    return Folders.files(tests.path().resolve("org/planetesimal/knimetests/inside"), ".class")
        .stream()
        .map(file -> file.getFileName().toString().replace(".class", ""))
        .filter(name -> !name.contains("$") && chosen.matcher(name).matches())
        .toList();
  }

  private static List<DynamicTest> run(
      Launcher launcher, Path java, List<String> locale, List<String> classes) throws Exception {
    Path reports = Folders.empty(launcher.folder().resolve("reports"));
    List<String> options = new ArrayList<>(locale);
    if (classes.stream().anyMatch(name -> name.startsWith("Time"))) {
      // What is timed needs the optimising compiler, which a user's KNIME has.
      options.add("-XX:TieredStopAtLevel=4");
    }
    System.getProperties().stringPropertyNames().stream()
        .filter(key -> key.startsWith(Build.PROPERTY_PREFIX))
        .forEach(key -> options.add("-D" + key + "=" + System.getProperty(key)));
    launcher.run(
        java,
        options,
        "org.planetesimal.knimetests.runner",
        reports.toString(),
        String.join(",", classes));

    List<DynamicTest> results = new ArrayList<>();
    for (Path report : Folders.children(reports)) {
      String[] parts = Files.readString(report).split("\n", 3);
      results.add(dynamicTest(parts[0], () -> replay(parts[0], parts[1], parts[2])));
    }
    return results;
  }

  private static void replay(String name, String status, String details) {
    if (status.equals("ABORTED")) {
      abort(details);
    } else if (!status.equals("SUCCESSFUL")) {
      fail(name + ": " + details);
    }
  }
}
