package org.planetesimal.internal.charts.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.planetesimal.internal.charts.Palette;

/** The style sheet, scripts and licences that every page carries inside it. */
final class Assets {
  /** Where the build unpacks other projects' files. */
  private static final String LIBRARIES = "/org/planetesimal/internal/charts/";

  private Assets() {}

  static String style() {
    return read("page.css");
  }

  static String library() {
    return read(LIBRARIES + "echarts/dist/echarts.common.min.js");
  }

  static String libraryLicence() {
    return read(
        LIBRARIES + "echarts/NOTICE",
        LIBRARIES + "echarts/LICENSE",
        LIBRARIES + "echarts/licenses/LICENSE-d3",
        LIBRARIES + "zrender/LICENSE");
  }

  static String scripts() {
    return colours("DISTINCT", Palette.DISTINCT)
        + colours("ORDERED", Palette.ORDERED)
        + read(
            "axes.js",
            "option.js",
            "hover.js",
            "export.js",
            "timeline.js",
            "map.js",
            "annuli.js",
            "sweep-lines.js",
            "sweep-charts.js",
            "sweep.js",
            "page.js");
  }

  private static String colours(String name, List<String> colours) {
    return "const " + name + " = " + Json.array(colours, Json::string).text() + ";\n";
  }

  private static String read(String... names) {
    return Stream.of(names).map(Assets::resource).collect(Collectors.joining("\n"));
  }

  private static String resource(String name) {
    try (InputStream in = Assets.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("The engine was built without its resource " + name + ".");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
