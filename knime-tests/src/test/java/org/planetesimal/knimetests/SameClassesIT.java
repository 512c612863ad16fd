package org.planetesimal.knimetests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.planetesimal.Setting;

/** The plugin is built against knime-api. A signature that is wrong there shows here. */
class SameClassesIT {
  private static final String PACKAGE = "org/planetesimal/knime";

  @Test
  void knimesOwnJarsGiveTheClassesThatShip() throws Exception {
    Installation knime = Installation.findOrSkip();
    Path scratch = Build.scratch("same-classes");
    Bundle plugin = Build.shippedPlugin(scratch);
    Path shipped = Folders.unzip(plugin.path(), scratch.resolve("shipped"));
    Path rebuilt = scratch.resolve("rebuilt");

    new Compiler(knime, scratch)
        .compile(
            plugin,
            Folders.files(Build.path("plugin/src/main/java"), ".java"),
            List.of(jarOf(Setting.class), jarOf(Nullable.class)),
            rebuilt);

    List<Path> classes = classesIn(rebuilt);
    assertThat(classes).isNotEmpty().isEqualTo(classesIn(shipped));
    List<Path> different = new ArrayList<>();
    for (Path name : classes) {
      if (Files.mismatch(rebuilt.resolve(name), shipped.resolve(name)) >= 0) {
        different.add(name);
      }
    }
    assertThat(different).as("classes that differ between %s and %s", shipped, rebuilt).isEmpty();
  }

  /** Maven writes a class for a package comment even where the compiler writes none. */
  private static List<Path> classesIn(Path root) throws Exception {
    return Folders.files(root.resolve(PACKAGE), ".class").stream()
        .filter(file -> !file.endsWith("package-info.class"))
        .map(root::relativize)
        .toList();
  }

  private static Path jarOf(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
