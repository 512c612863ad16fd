package org.planetesimal.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The p2 repository and its feature, as zipped. */
class UpdateSiteTest {
  private static final String GROUP = "org.planetesimal.feature.feature.group";
  private final Archive site = Archive.site();

  @Test
  void holdsTheBundleTheFeatureAndTheirMetadata() {
    assertThat(site.files().keySet())
        .containsExactlyInAnyOrder("artifacts.xml", "content.xml", Archive.BUNDLE, Archive.FEATURE);
  }

  @Test
  void checksumsAreThoseOfTheJars() throws Exception {
    for (String jar : List.of(Archive.BUNDLE, Archive.FEATURE)) {
      String id = jar.substring(jar.indexOf('/') + 1, jar.indexOf('_'));
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(site.bytes(jar));
      assertThat(
              site.select(
                  "artifacts.xml",
                  "//artifact[@id='"
                      + id
                      + "']//property[@name='download.checksum.sha-256']/@value"))
          .containsExactly(HexFormat.of().formatHex(digest));
    }
  }

  @Test
  void categoryOffersTheFeatureWhichBringsTheBundle() throws Exception {
    assertThat(
            site.select(
                "content.xml", "//unit[.//@name='org.eclipse.equinox.p2.type.category']/@id"))
        .containsExactly("org.planetesimal.category");
    assertThat(required("org.planetesimal.category")).containsExactly(GROUP);
    assertThat(required(GROUP))
        .containsExactlyInAnyOrder(
            "org.planetesimal.knime", "org.planetesimal.feature.feature.jar");
    assertThat(required("org.planetesimal.knime"))
        .containsExactlyInAnyOrder(
            "org.knime.core",
            "org.knime.core.ui",
            "org.knime.ext.svg",
            "org.apache.commons.math3",
            "org.apache.commons.logging");
  }

  @Test
  void installerShowsTheMitLicenceThatTheJarsCarry() throws Exception {
    String licence = site.jar(Archive.FEATURE).text("LICENSE");
    assertThat(licence).startsWith("MIT License");
    assertThat(site.jar(Archive.BUNDLE).text("META-INF/LICENSE")).isEqualTo(licence);
    assertThat(site.select("content.xml", "//unit[@id='" + GROUP + "']//license"))
        .singleElement()
        .asString()
        .isEqualToNormalizingWhitespace(licence);
  }

  @Test
  void nothingNamesAPathOfTheBuildMachine() {
    Path checkout = Archive.ZIP.getParent().getParent().getParent();
    for (Archive archive : List.of(site, site.jar(Archive.BUNDLE), site.jar(Archive.FEATURE))) {
      assertThat(archive.files().keySet())
          .filteredOn(
              name ->
                  archive.text(name).contains(checkout.resolve("update-site").toString())
                      || archive.text(name).contains(checkout.resolve("plugin").toString())
                      || archive.text(name).contains(checkout.resolve("engine").toString())
                      || (name.endsWith(".xml") && archive.text(name).contains("file:")))
          .isEmpty();
    }
  }

  private List<String> required(String unit) throws Exception {
    return site.select(
        "content.xml", "//unit[@id='" + unit + "']/requires/required[not(@optional)]/@name");
  }
}
