package org.planetesimal.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.planetesimal.internal.charts.Page;
import org.planetesimal.internal.charts.Page.Row;
import org.planetesimal.validation.Outcome.Part;

/** An outcome as HTML, as Markdown and as plain text. */
final class Reports {
  private static final String METHOD =
      "Planetesimal against Kenyon & Luu 1998 (AJ 115, 2136; the paper) and against exact"
          + " solutions. Each row is the median over seeds 1 to n, with that median's standard"
          + " error. A row is undecided if that error is over half of its band's margin. Figures carry the paper's numbers and show seed 1. Unless stated: 35 AU, an"
          + " annulus 6 AU wide, 10 Earth masses, 1.5 g/cm³, e = 0.001, i = 0.6 e, mass ratio 1.4,"
          + " default accuracy. t(r) is the time at which the largest body reaches radius r; r5 is"
          + " the radius of the 100,000th largest body.";

  private Reports() {}

  static String html(Outcome outcome) {
    Page page =
        new Page("Planetesimal validation")
            .paragraph(METHOD)
            .paragraph(outcome.tally())
            .warnings(outcome.misses());
    for (Part part : outcome.parts()) {
      page.heading(part.topic().title())
          .paragraph(part.topic().method())
          .paragraph("Bands: " + part.topic().bands())
          .table(
              Result.HEADER,
              part.results().stream().map(row -> new Row(row.cells(), row.missed())).toList());
      part.exhibits().forEach(exhibit -> exhibit.accept(page));
    }
    return page.html();
  }

  /** Returns the "Results" section of docs/reference/validation-results.md. */
  static String markdown(Outcome outcome) {
    List<String> lines = new ArrayList<>(List.of("## Results", "", outcome.tally(), ""));
    outcome.misses().forEach(miss -> lines.add("- " + miss));
    for (Part part : outcome.parts()) {
      lines.addAll(
          List.of(
              "",
              "### " + part.topic().title(),
              "",
              "`--topic " + part.topic().key() + "`. " + part.topic().method(),
              "",
              "Bands: " + part.topic().bands(),
              ""));
      lines.add(markdownRow(Result.HEADER));
      lines.add(markdownRow(Collections.nCopies(Result.HEADER.size(), "---")));
      for (Result result : part.results()) {
        String mark = result.missed() ? "**" : "";
        lines.add(markdownRow(result.cells().stream().map(cell -> mark + cell + mark).toList()));
      }
    }
    return String.join("\n", lines).replace("\n\n\n", "\n\n") + "\n";
  }

  /** Returns aligned columns in ASCII, which every terminal shows. */
  static List<String> text(Outcome outcome) {
    List<String> lines = new ArrayList<>();
    for (Part part : outcome.parts()) {
      List<List<String>> rows = new ArrayList<>(List.of(Result.HEADER));
      part.results().forEach(result -> rows.add(result.cells()));
      lines.add(ascii(part.topic().title()));
      lines.addAll(
          aligned(rows.stream().map(row -> row.stream().map(Reports::ascii).toList()).toList()));
      lines.add("");
    }
    outcome.misses().forEach(miss -> lines.add(ascii(miss)));
    lines.add(outcome.tally());
    return lines;
  }

  private static String markdownRow(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |";
  }

  private static List<String> aligned(List<List<String>> rows) {
    int[] widths =
        IntStream.range(0, Result.HEADER.size())
            .map(column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0))
            .toArray();
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, widths.length)
                    .mapToObj(k -> row.get(k) + " ".repeat(widths[k] - row.get(k).length()))
                    .collect(Collectors.joining("  ", "  ", ""))
                    .stripTrailing())
        .toList();
  }

  private static String ascii(String text) {
    return text.replace("±", "+-")
        .replace("≤", "<=")
        .replace("≥", ">=")
        .replace("–", "-")
        .replace("δ", "delta")
        .replace("η", "eta")
        .replace("χ", "chi");
  }
}
