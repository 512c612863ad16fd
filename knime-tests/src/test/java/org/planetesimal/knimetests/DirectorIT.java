package org.planetesimal.knimetests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The p2 director is what KNIME's "Install KNIME Extensions" runs underneath. */
class DirectorIT {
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
            "-repository", "jar:" + Build.updateSite().toFile().toURI() + "!/," + knimeSite,
            "-installIU", "org.planetesimal.feature.feature.group",
            "-destination", destination.toString(),
            "-profile", "Test",
            "-profileProperties", "org.eclipse.update.install.features=true"));

    Bundle shipped = Build.shippedPlugin(scratch);
    assertThat(destination.resolve("plugins").resolve(shipped.path().getFileName()))
        .hasSameBinaryContentAs(shipped.path());
    assertThat(destination.resolve("features"))
        .isDirectoryContaining("glob:**/org.planetesimal.feature_" + Build.version() + "*");
    assertThat(Installation.at(destination).bundles())
        .extracting(Bundle::name)
        .contains("org.knime.core", "org.knime.core.ui", "org.apache.commons.math3");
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
