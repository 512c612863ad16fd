package org.planetesimal.knimetests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The p2 director is what KNIME's "Install KNIME Extensions" runs underneath. */
class DirectorIT {
  private static final String FEATURE = "org.planetesimal.feature.feature.group";

  @Test
  void installsTheFeatureFromTheZipWithTheBundlesThatItNeeds(@TempDir Path large) throws Exception {
    Installation knime = Installation.findOrSkip();
    Path scratch = Build.scratch("director");
    Launcher launcher = new Launcher(knime, scratch, List.of());
    String knimeSite = publishKnime(launcher, large);
    Path destination = large.resolve("installed");

    run(
        launcher,
        "director",
        Map.of(
            "-repository",
            "jar:" + Build.updateSite().toFile().toURI() + "!/," + knimeSite,
            "-installIU",
            FEATURE,
            "-destination",
            destination.toString(),
            "-profile",
            "Test",
            "-profileProperties",
            "org.eclipse.update.install.features=true"));

    Bundle shipped = Build.shippedPlugin(scratch);
    assertThat(destination.resolve("plugins").resolve(shipped.path().getFileName()))
        .hasSameBinaryContentAs(shipped.path());
    assertThat(destination.resolve("features"))
        .isDirectoryContaining("glob:**/org.planetesimal.feature_" + Build.version() + "*");
    assertThat(Installation.at(destination).bundles())
        .extracting(Bundle::name)
        .contains("org.knime.core", "org.knime.core.ui", "org.apache.commons.math3");
  }

  /** Runs where -Dknime.previousSite names the zipped update site of an earlier release. */
  @Test
  void updatesAnEarlierReleaseAndOpensItsWorkflow(@TempDir Path large) throws Throwable {
    Installation knime = Installation.findOrSkip();
    String previous = System.getProperty("knime.previousSite");
    assumeTrue(previous != null, "No earlier release: -Dknime.previousSite is not set");
    Path scratch = Build.scratch("update");
    Launcher launcher = new Launcher(knime, scratch, List.of());
    String knimeSite = publishKnime(launcher, large);
    Path destination = large.resolve("installed");
    String knimeBundles =
        knime.bundles().stream().map(Bundle::name).distinct().collect(Collectors.joining(","));

    run(
        launcher,
        "director",
        Map.of(
            "-repository",
            "jar:" + Path.of(previous).toFile().toURI() + "!/," + knimeSite,
            "-installIU",
            FEATURE + "," + knimeBundles,
            "-destination",
            destination.toString(),
            "-profile",
            "Test"));
    assertThat(installedPlugin(destination).version()).isNotEqualTo(Build.version());

    run(
        launcher,
        "director",
        Map.of(
            "-repository",
            "jar:" + Build.updateSite().toFile().toURI() + "!/",
            "-uninstallIU",
            FEATURE,
            "-installIU",
            FEATURE,
            "-destination",
            destination.toString(),
            "-profile",
            "Test"));
    Bundle updated = installedPlugin(destination);
    assertThat(updated.version()).isEqualTo(Build.version());

    Installation installed = Installation.at(destination);
    InsideKnimeIT.assertPass(
        new Installation(installed.home(), installed.bundles(), knime.launcherLines()),
        updated,
        scratch,
        "CompatibilityTest");
  }

  private static Bundle installedPlugin(Path installation) throws Exception {
    List<Path> ours =
        Folders.children(installation.resolve("plugins")).stream()
            .filter(file -> file.getFileName().toString().startsWith("org.planetesimal"))
            .toList();
    assertThat(ours).hasSize(1);
    return Bundle.read(ours.get(0)).orElseThrow();
  }

  /** The installation's own bundles stand in for KNIME's update site, which needs a network. */
  private static String publishKnime(Launcher launcher, Path folder) throws Exception {
    String site = folder.resolve("knime-site").toFile().toURI().toString();
    run(
        launcher,
        "publisher.FeaturesAndBundlesPublisher",
        Map.of(
            "-source",
            launcher.knime().home().toString(),
            "-metadataRepository",
            site,
            "-artifactRepository",
            site),
        "-publishArtifacts");
    // Publishing a product, even an empty one, declares the Java runtime that the bundles require.
    Path product =
        Files.writeString(
            folder.resolve("java.product"),
            "<product uid='java' version='1.0.0' includeLaunchers='false'/>");
    run(
        launcher,
        "publisher.ProductPublisher",
        Map.of(
            "-productFile", product.toString(), "-metadataRepository", site, "-flavor", "tooling"),
        "-append");
    return site;
  }

  private static void run(
      Launcher launcher, String tool, Map<String, String> options, String... flags)
      throws Exception {
    List<String> arguments = new ArrayList<>();
    options.forEach((option, value) -> arguments.addAll(List.of(option, value)));
    arguments.addAll(List.of(flags));
    launcher.run(
        launcher.knime().java(),
        List.of(),
        "org.eclipse.equinox.p2." + tool,
        arguments.toArray(String[]::new));
  }
}
