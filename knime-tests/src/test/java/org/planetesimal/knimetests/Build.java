package org.planetesimal.knimetests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Where the build has put what the tests need. Maven sets the properties. */
public final class Build {
  static final String PROPERTY_PREFIX = "planetesimal.";

  private Build() {}

  /** A file or folder of the checkout. */
  public static Path path(String fromRoot) {
    return Path.of(System.getProperty(PROPERTY_PREFIX + "root")).resolve(fromRoot).normalize();
  }

  public static String version() {
    return System.getProperty(PROPERTY_PREFIX + "version");
  }

  /** The program of the running Java. */
  public static Path java() {
    return Path.of(System.getProperty("java.home"), "bin", "java");
  }

  /** An empty folder that stays after the run, with KNIME's logs in it. */
  static Path scratch(String name) throws IOException {
    return Folders.empty(path("knime-tests/target/knime").resolve(name));
  }

  /** A place for what the tests inside KNIME leave behind, to be looked at or used later. */
  public static Path kept(String name) {
    return path("knime-tests/target/knime/inside").resolve(name);
  }

  public static Path commandLine() {
    return path("cli/target/planetesimal.jar");
  }

  static Path updateSite() {
    return path("update-site/target/planetesimal-update-site-" + version() + ".zip");
  }

  /** The plugin as users get it: out of the zipped update site. */
  static Bundle shippedPlugin(Path scratch) throws IOException {
    Path site = Folders.unzip(updateSite(), scratch.resolve("update-site"));
    List<Path> jars = Folders.files(site.resolve("plugins"), ".jar");
    assertThat(jars).as("bundles on the update site").hasSize(1);
    return Bundle.read(jars.get(0)).orElseThrow();
  }
}
