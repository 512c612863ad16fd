package org.planetesimal.validation.harness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planetesimal.internal.charts.html.Page;
import org.planetesimal.internal.charts.html.Page.Row;
import org.planetesimal.validation.harness.Outcome.Part;

/** An outcome as HTML, as Markdown and as plain text. */
public final class Reports {
  private static final String INTRODUCTION =
      """
        The command "planetesimal validate" wrote this report. It compares Planetesimal with
        Kenyon & Luu 1998 (AJ 115, 2136; "the paper"), with exact solutions, later papers and
        surveys, and with its own finer runs.

        "Ours" is the median over seeds 1 to n, and "± error" is that median's standard error. A
        row passes if ours is within its band about the reference. It is undecided if the error is
        over half of the band's margin, unless ours is three errors outside. A known miss has a
        stated reason, and fails the validation only if its value moves.

        Unless stated, a model has 10 Earth masses of bodies of 1.5 g/cm³ in an annulus 6 AU wide
        at 35 AU, with e = 0.001, i = 0.6 e, the default accuracy, and a mass ratio between
        batches of δ = 1.4. With the paper's physics alone it runs in the paper's scheme of moving
        batches, and otherwise in the smooth scheme. A row that begins with a size, such as "800
        m", starts from bodies of that radius.

        t(r) is the time at which the largest body reaches radius r. r5 is the radius of the
        100,000th largest body, and N(>r) the number of bodies larger than r. h and v are the
        horizontal and vertical random velocities. Equation numbers such as A18 are the paper's.
        """;

  private Reports() {}

  public static String html(Outcome outcome) {
    Page page = new Page("Planetesimal validation");
    paragraphs(INTRODUCTION).forEach(page::paragraph);
    page.paragraph("Figures have the numbers that they have in the paper, and show seed 1.")
        .paragraph(outcome.tally())
        .warnings(outcome.misses());
    for (Part part : outcome.parts()) {
      page.heading(part.topic().title());
      paragraphs(part.topic()).forEach(page::paragraph);
      page.table(
          Result.HEADER,
          part.results().stream().map(row -> new Row(row.cells(), row.missed())).toList());
      part.exhibits().forEach(exhibit -> exhibit.accept(page));
    }
    return page.html();
  }

  /** Returns a whole page. The results in docs/reference are copies of it. */
  public static String markdown(Outcome outcome) {
    List<Part> parts = outcome.parts();
    List<String> blocks = new ArrayList<>();
    blocks.add(
        "# Validation results" + (parts.size() == 1 ? ": " + parts.get(0).topic().key() : ""));
    blocks.addAll(paragraphs(INTRODUCTION));
    blocks.add(outcome.tally());
    if (!outcome.misses().isEmpty()) {
      blocks.add("- " + String.join("\n- ", outcome.misses()));
    }
    for (Part part : parts) {
      blocks.add("## " + part.topic().title());
      blocks.add("`--topic " + part.topic().key() + "`");
      blocks.addAll(paragraphs(part.topic()));
      blocks.add(markdownTable(part.results()));
    }
    return String.join("\n\n", blocks) + "\n";
  }

  /** Returns aligned columns in ASCII, which every terminal shows. */
  public static List<String> text(Outcome outcome) {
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

  private static List<String> paragraphs(Topic topic) {
    return paragraphs(topic.description() + "\n\nBands: " + topic.bands());
  }

  private static List<String> paragraphs(String text) {
    return Stream.of(text.split("\n{2,}")).map(lines -> lines.strip().replace('\n', ' ')).toList();
  }

  private static String markdownTable(List<Result> results) {
    List<String> lines = new ArrayList<>();
    lines.add(markdownRow(Result.HEADER));
    lines.add(markdownRow(Collections.nCopies(Result.HEADER.size(), "---")));
    for (Result result : results) {
      String mark = result.missed() ? "**" : "";
      lines.add(markdownRow(result.cells().stream().map(cell -> mark + cell + mark).toList()));
    }
    return String.join("\n", lines);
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
