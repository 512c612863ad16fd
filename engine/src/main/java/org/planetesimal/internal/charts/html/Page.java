package org.planetesimal.internal.charts.html;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.planetesimal.internal.charts.Chart;
import org.planetesimal.internal.charts.Timeline;

/** Builds a page from top to bottom. The page loads nothing, and its policy forbids it to. */
public final class Page {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data: blob:; \
      script-src 'unsafe-inline'; style-src 'unsafe-inline'">
      <link rel="icon" href="data:,">
      """;

  private static final Pattern PROSE = Pattern.compile("<(p|li)>([^<]*)</\\1>\n");

  private final String title;
  private final StringBuilder body = new StringBuilder();

  /** A headline value with its label. */
  public record Fact(String label, String value) {}

  /** A row of a table; a flagged one stands out. */
  public record Row(List<String> cells, boolean flagged) {
    public static Row of(String... cells) {
      return new Row(List.of(cells), false);
    }
  }

  public Page(String title) {
    this.title = title;
    body.append(element("h1", title));
  }

  public Page heading(String text) {
    return append(element("h2", text));
  }

  public Page subheading(String text) {
    return append(element("h3", text));
  }

  public Page paragraph(String text) {
    return append(element("p", text));
  }

  /** Adds a table's cell of advice as a line of small print, unless the cell is empty. */
  public Page advice(@Nullable Object cell) {
    return cell == null
        ? this
        : append("<div class=\"advice\">" + element("p", cell.toString()) + "</div>\n");
  }

  /** Adds a box of warnings, unless there are none. */
  public Page warnings(List<String> warnings) {
    if (warnings.isEmpty()) {
      return this;
    }
    append("<ul class=\"warnings\" aria-label=\"Warnings\">");
    warnings.forEach(warning -> append(element("li", warning)));
    return append("</ul>\n");
  }

  public Page facts(List<Fact> facts) {
    append("<dl class=\"facts\">");
    for (Fact fact : facts) {
      append("<div>" + element("dt", fact.label()) + element("dd", fact.value()) + "</div>");
    }
    return append("</dl>\n");
  }

  public Page table(List<String> header, List<Row> rows) {
    append("<div class=\"table\"><table><thead><tr>");
    header.forEach(cell -> append(element("th", cell)));
    append("</tr></thead><tbody>");
    for (Row row : rows) {
      append(row.flagged() ? "<tr class=\"flagged\">" : "<tr>");
      row.cells().forEach(cell -> append(element("td", cell)));
      append("</tr>");
    }
    return append("</tbody></table></div>\n");
  }

  /** Adds a table that stays folded away until its caption is clicked. */
  public Page foldedTable(String caption, List<String> header, List<Row> rows) {
    return append("<details>" + element("summary", caption))
        .table(header, rows)
        .append("</details>\n");
  }

  /** Adds charts side by side, as far as the window's width allows. */
  public Page charts(List<Chart> charts) {
    return figures("charts", charts);
  }

  private Page figures(String classes, List<Chart> charts) {
    append("<div class=\"" + classes + "\">");
    charts.forEach(chart -> append("<figure>" + data(ChartJson.of(chart)) + "</figure>\n"));
    return append("</div>\n");
  }

  /** Adds charts under a time slider. A page has one at most. */
  public Page charts(Timeline timeline, List<Chart> charts) {
    return slider(timeline).charts(charts).append("</section>\n");
  }

  /**
   * Adds charts under a time slider, after a disc's maps and a menu of its annuli. Choosing an
   * annulus puts its curves into the charts.
   */
  public Page charts(Timeline timeline, List<Chart> maps, Json annuli, List<Chart> charts) {
    return slider(timeline)
        .append("<div id=\"annuli\">" + data(annuli) + "</div>")
        .figures("charts maps", maps)
        .charts(charts)
        .append("</section>\n");
  }

  private Page slider(Timeline timeline) {
    return append("<section><div id=\"timeline\">" + data(ChartJson.timeline(timeline)) + "</div>");
  }

  /** Adds the menus and charts of a sweep. A page has one at most. */
  public Page sweep(Json statistics) {
    return append("<section id=\"sweep\">" + data(statistics) + "</section>\n");
  }

  /** Returns the whole page, to be stored as UTF-8. */
  public String html() {
    return HEAD
        + element("title", title)
        + ("<style>\n" + Assets.style() + "</style>\n</head>\n<body>\n")
        + body
        + "<noscript>The charts need JavaScript.</noscript>\n<footer><details>"
        + element("summary", "Made by Planetesimal. Charts by Apache ECharts (licence).")
        + element("pre", Assets.libraryLicence())
        + "</details></footer>\n"
        + ("<script>\n" + Assets.library() + "\n</script>\n")
        + ("<script>\n'use strict';\n" + Assets.scripts() + "</script>\n</body>\n</html>\n");
  }

  /** Rewrites the paragraphs and warnings of a finished page, which are given as plain text. */
  public static String reword(String html, UnaryOperator<String> words) {
    int end = html.indexOf("<footer>");
    return PROSE
            .matcher(html.substring(0, end))
            .replaceAll(
                found -> {
                  String text =
                      found
                          .group(2)
                          .replace("&lt;", "<")
                          .replace("&gt;", ">")
                          .replace("&amp;", "&");
                  return Matcher.quoteReplacement(element(found.group(1), words.apply(text)));
                })
        + html.substring(end);
  }

  private Page append(String html) {
    body.append(html);
    return this;
  }

  private static String data(Json json) {
    return "<script type=\"application/json\">" + json.text() + "</script>";
  }

  private static String element(String tag, String text) {
    String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    return "<" + tag + ">" + escaped + "</" + tag + ">\n";
  }
}
