package org.planetesimal.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** The OSGi bundle, as it is in the zipped site. */
class BundleTest {
  private static final int JAVA_17 = 61;
  private final Archive bundle = Archive.site().jar(Archive.BUNDLE);

  @Test
  void manifestAsksForKnimeFive() throws Exception {
    Attributes headers =
        new Manifest(new ByteArrayInputStream(bundle.bytes("META-INF/MANIFEST.MF")))
            .getMainAttributes();
    assertThat(headers.getValue("Bundle-SymbolicName"))
        .isEqualTo("org.planetesimal.knime;singleton:=true");
    assertThat(headers.getValue("Bundle-Version")).isEqualTo(Archive.VERSION);
    assertThat(headers.getValue("Require-Bundle"))
        .contains(
            "org.knime.core;bundle-version=\"[5.8.0,6.0.0)\"",
            "org.knime.core.ui;bundle-version=\"[5.8.0,6.0.0)\"");
  }

  @Test
  void holdsTheEngineAndNoClassOfKnimes() {
    assertThat(bundle.classes())
        .contains("org/planetesimal/Ensemble.class")
        .allMatch(
            name -> name.matches("(org/planetesimal|org/apache/(pdf|font)box|de/rototor)/.*"));
  }

  @Test
  void holdsWhatAPdfNeedsWithItsLicenceAndNoEastAsianTables() {
    assertThat(bundle.files().keySet())
        .contains("org/apache/fontbox/cmap/Identity-H")
        .anyMatch(name -> name.endsWith("LiberationSans-Regular.ttf"))
        .noneMatch(name -> name.contains("UniJIS"));
    assertThat(bundle.text("org/planetesimal/internal/charts/pdfbox/LICENSE"))
        .contains("Apache License", "SIL OPEN FONT LICENSE");
  }

  private List<String> ownClasses() {
    return bundle.classes().stream().filter(name -> name.startsWith("org/planetesimal/")).toList();
  }

  @Test
  void holdsJfreechartAsAJarThatCanBeReplacedWithItsLicence() {
    assertThat(bundle.text("META-INF/MANIFEST.MF"))
        .contains("Bundle-ClassPath: .,lib/jfreechart.jar");
    assertThat(bundle.jar("lib/jfreechart.jar").classes())
        .contains("org/jfree/chart/JFreeChart.class");
    assertThat(bundle.text("org/planetesimal/internal/charts/jfreechart/LICENSE"))
        .contains("GNU LESSER");
  }

  @Test
  void classesRunOnJava17() {
    assertThat(ownClasses()).allMatch(name -> bundle.bytes(name)[7] == JAVA_17);
  }

  /** A library added to the engine would else be missed only when its code first ran in KNIME. */
  @Test
  void classesUseOnlyLibrariesThatKnimeOrTheBundleSupplies() {
    Pattern library = Pattern.compile("(?<!/)(?:org|com|net)(?:/[a-z]\\w*)+/[A-Z]");
    List<String> used =
        ownClasses().stream()
            .flatMap(name -> library.matcher(bundle.text(name)).results())
            .map(MatchResult::group)
            .distinct()
            .toList();
    assertThat(used)
        .isNotEmpty()
        .allMatch(
            name ->
                name.matches(
                    "org/(planetesimal|knime|jspecify|jfree|w3c/dom|apache/batik/svggen|apache/pdfbox|xml/sax|apache/xmlbeans|apache/commons/math3)/.*"));
  }

  @Test
  void nothingUsesJavaSerialisation() {
    assertThat(ownClasses())
        .noneMatch(
            name ->
                bundle.text(name).contains("java/io/ObjectInput")
                    || bundle.text(name).contains("java/io/ObjectOutput"));
  }

  @Test
  void everyFactoryIsRegisteredAndEveryRegisteredClassIsThere() throws Exception {
    List<String> named =
        bundle
            .select(
                "plugin.xml",
                "//@factory-class | //@rendererFactoryClass | //portType/@*[contains(., 'org.')]")
            .stream()
            .map(name -> name.replace('.', '/') + ".class")
            .toList();
    assertThat(bundle.classes()).containsAll(named);
    assertThat(bundle.classes())
        .filteredOn(name -> name.endsWith("NodeFactory.class") && !name.contains("/ViewNode"))
        .hasSize(8)
        .isSubsetOf(named);
  }

  @Test
  void categoryAndNodesHaveIconsOfKnimesSize() throws Exception {
    List<String> icons =
        bundle.files().keySet().stream().filter(name -> name.contains("/knime/icons/")).toList();
    assertThat(icons).hasSize(9).containsAll(bundle.select("plugin.xml", "//@icon"));
    for (String icon : icons) {
      BufferedImage image = ImageIO.read(new ByteArrayInputStream(bundle.bytes(icon)));
      assertThat(List.of(image.getWidth(), image.getHeight())).as(icon).containsOnly(16);
    }
  }
}
