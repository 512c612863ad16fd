package org.planetesimal.cli;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.observed.Match;
import org.planetesimal.internal.observed.RankingWarnings;

/** The top of a sweep's ranking for people to read. */
final class RankingText {

  private RankingText() {}

  /** Reads the file, as the sweep may have been finished earlier. */
  static List<String> of(Path ranking, Terminal terminal) throws IOException {
    if (!Files.isRegularFile(ranking)) {
      return List.of();
    }
    List<NamedCsvRecord> all;
    try (var rows = CsvReader.builder().ofNamedCsvRecord(ranking)) {
      all = rows.stream().toList();
    }
    RankingWarnings.of(all.stream().<UnaryOperator<String>>map(model -> model::getField).toList())
        .forEach(terminal::warning);
    List<String> lines = new ArrayList<>();
    for (NamedCsvRecord model : all.subList(0, Math.min(RankingWarnings.BEST, all.size()))) {
      String name = "Model " + model.getField("model");
      if (!model.getField("rank").isEmpty()) {
        lines.add(
            (model.getField("rank")
                    + ". "
                    + name
                    + " at "
                    + Numbers.duration(
                        Double.parseDouble(model.getField("median_compared_time_yr")), 3)
                    + ": chi-square ")
                + (rounded(model, "median_chi_square") + " on ")
                + (rounded(model, "median_degrees_of_freedom") + ", surviving fraction ")
                + (rounded(model, "median_surviving_fraction")
                    + " ("
                    + model.getField("population"))
                + (", albedo " + model.getField("albedo") + ")")
                + (model.getField("commonest_comparison_warnings").isEmpty()
                    ? ""
                    : "; has a warning"));
      }
    }
    if (!lines.isEmpty()) {
      lines.addAll(List.of(Match.SHAPES_ONLY, ""));
    }
    return lines;
  }

  private static String rounded(NamedCsvRecord model, String column) {
    return Numbers.rounded(Double.parseDouble(model.getField(column)), 3);
  }
}
