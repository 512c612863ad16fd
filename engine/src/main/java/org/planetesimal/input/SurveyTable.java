package org.planetesimal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Column;
import org.planetesimal.Detection;
import org.planetesimal.Detection.Measure;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Observations;
import org.planetesimal.Table;
import org.planetesimal.input.SurveyColumns.Role;
import org.planetesimal.internal.Cells;
import org.planetesimal.internal.observed.Sample;

/** A table with one observed body in each row: a survey if it has biases, else a catalogue. */
public final class SurveyTable {
  /** The most rows that a table may have. */
  public static final int MAX_ROWS = 1_000_000;

  /** The colours that the OSSOS team's code assumes: g − r of each population, and r − R. */
  private static final double COLD_G_R = 0.9;

  private static final double HOT_G_R = 0.6;
  private static final double R_MINUS_CAPITAL_R = 0.1;

  /** The most that colour_offset may be. */
  private static final double REDDEST_OFFSET = 2;

  private final SurveyColumns columns;
  private final SurveyPopulations populations;
  private final List<Detection> bodies = new ArrayList<>();
  private int withoutSize;
  private int faintWithoutBias;

  private SurveyTable(List<Column> names) {
    columns = new SurveyColumns(names);
    populations = new SurveyPopulations(columns);
  }

  /** Reads the table, and tells {@code notes} what was assumed or left out. */
  public static Observations read(Table table, Consumer<String> notes) {
    Row.refuseMoreThan(MAX_ROWS, table);
    SurveyTable survey = new SurveyTable(table.columns());
    Row.all(table).forEachOrdered(survey::scan);
    Row.all(table).forEachOrdered(survey::add);
    survey.report(notes);
    return Observations.of(survey.bodies);
  }

  /** Refuses what the columns' names alone show to be wrong. */
  public static void checkColumns(List<Column> columns) {
    new SurveyColumns(columns).size();
  }

  /** Tells whether a column of this name is read. */
  public static boolean knows(String column) {
    return SurveyColumns.knows(column);
  }

  private void scan(Row row) {
    columns.scan(row);
    populations.scan(row);
  }

  private void add(Row row) {
    row.refuseIfFaulty();
    try {
      addBody(row);
    } catch (InvalidInputException refused) {
      throw row.refusal(refused);
    }
  }

  private void addBody(Row row) {
    double size = columns.number(row, columns.size());
    if (Double.isNaN(size)) {
      withoutSize++;
      return;
    }
    Detection body =
        switch (columns.size()) {
          case RADIUS -> body(row, Measure.RADIUS_KM, size);
          case DIAMETER -> body(row, Measure.RADIUS_KM, size / 2);
          case H_R -> body(row, Measure.H_R, size);
          default -> isInBands() ? inBand(row, size) : body(row, Measure.H_V, size);
        };
    if (body != null) {
      bodies.add(body);
    }
  }

  private boolean isInBands() {
    return columns.size() != Role.H_V && columns.has(Role.BAND);
  }

  private @Nullable Detection inBand(Row row, double magnitude) {
    String band = columns.text(row, Role.BAND);
    return switch (band) {
      case "r" -> body(row, Measure.H_R, magnitude);
      case "R" -> body(row, Measure.H_R, magnitude + R_MINUS_CAPITAL_R);
      case "g" -> body(row, Measure.H_R, magnitude - (populations.isRed(row) ? COLD_G_R : HOT_G_R));
      case "V" -> body(row, Measure.H_V, magnitude);
      default ->
          throw new InvalidInputException(
              ("Column '" + columns.name(Role.BAND) + "' has '" + Cells.shown(band))
                  + "'; it must be r, R, g or V. Or give a column H_r.");
    };
  }

  /** Returns null for a body that has no bias and needs none, as it is too faint for any bin. */
  private @Nullable Detection body(Row row, Measure measure, double value) {
    Double bias = null;
    if (columns.has(Role.BIAS)) {
      bias = columns.number(row, Role.BIAS);
      if ((bias.isNaN() || bias == 0) && isTooFaint(measure, value)) {
        faintWithoutBias++;
        return null;
      }
      if (bias.isNaN()) {
        throw new InvalidInputException(
            ("Column '" + columns.name(Role.BIAS) + "' is empty. Give every body its chance of")
                + " detection, or remove the column to get a lower limit.");
      }
    }
    return new Detection(measure, value, bias, populations.isCold(row), populations.isHot(row));
  }

  /** Too faint for the last bin whatever the settings. A radius never is, as the albedo is free. */
  private static boolean isTooFaint(Measure measure, double value) {
    return switch (measure) {
      case H_R -> value > Sample.FAINTEST;
      case H_V -> value > Sample.FAINTEST + REDDEST_OFFSET;
      case RADIUS_KM -> false;
    };
  }

  private void report(Consumer<String> notes) {
    String size = "'" + columns.name(columns.size()) + "'";
    if (bodies.isEmpty() && faintWithoutBias == 0) {
      throw new InvalidInputException(
          "No row has a value in column " + size + "; the table needs one for each body.");
    }
    notes.accept("Each row is one body, and " + size + " is " + meaning() + ".");
    if (withoutSize > 0) {
      notes.accept("Rows left out, as " + size + " is empty: " + withoutSize + ".");
    }
    if (faintWithoutBias > 0) {
      notes.accept("Faint rows left out, as they have no bias: " + faintWithoutBias + ".");
    }
    notes.accept(
        populations.note(
            bodies.stream().filter(Detection::cold).count(),
            bodies.stream().filter(Detection::hot).count(),
            bodies.size()));
  }

  private String meaning() {
    return switch (columns.size()) {
      case RADIUS, DIAMETER -> "its size, in km unless the name gives another unit";
      case H_R -> "its absolute magnitude in r";
      default ->
          isInBands()
              ? "its absolute magnitude in the band '" + columns.name(Role.BAND) + "'"
              : "its absolute magnitude in V (call it H_r if it is in r)";
    };
  }
}
