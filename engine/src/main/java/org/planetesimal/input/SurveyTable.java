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
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.observed.Sample;

/**
 * A table with one observed body in each row, or a number of like ones. It is a survey if it has
 * biases or errors, and else a catalogue.
 */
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
  private int countedZero;

  private SurveyTable(List<Column> names) {
    columns = new SurveyColumns(names);
    populations = new SurveyPopulations(columns);
  }

  /** Reads the table, and tells {@code notes} what was assumed or left out. */
  public static Observations read(Table table, Consumer<String> notes) {
    Row.refuseMoreThan(MAX_ROWS, table);
    List<Column> names = OtherMeanings.setAsideInSurvey(table, notes);
    SurveyTable survey = new SurveyTable(names);
    Row.all(table).forEachOrdered(survey::scan);
    if (!survey.columns.has(Role.COUNT)) {
      UnnamedCounts.refuse(table, names, survey.columns.unread());
    }
    Row.all(table).forEachOrdered(survey::add);
    survey.report(notes);
    return Observations.of(survey.bodies);
  }

  /** Refuses what the columns' names alone show to be wrong. */
  public static void checkColumns(List<Column> columns) {
    new SurveyColumns(OtherMeanings.setAsideInSurvey(new Table(columns, List.of()), note -> {}))
        .size();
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
    if (columns.number(row, Role.COUNT) == 0) {
      countedZero++;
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
      populations.countGaps(row);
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
    // A number with an error is an estimate of the population, and needs no correction.
    Double bias = columns.has(Role.COUNT_ERROR) ? Double.valueOf(1) : null;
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
    return new Detection(
        measure,
        value,
        bias,
        populations.isCold(row),
        populations.isHot(row),
        columns.has(Role.COUNT) ? count(row) : 1,
        columns.has(Role.COUNT_ERROR) ? Double.valueOf(required(row, Role.COUNT_ERROR)) : null);
  }

  private double count(Row row) {
    double count = required(row, Role.COUNT);
    if (count != Math.rint(count) && !columns.has(Role.COUNT_ERROR)) {
      throw new InvalidInputException(
          ("Column '" + columns.name(Role.COUNT) + "' has " + Numbers.rounded(count, 6))
              + ", which is no whole number of detections. For an estimate, give its standard error"
              + " in a column number_error.");
    }
    return count;
  }

  private double required(Row row, Role role) {
    double value = columns.number(row, role);
    if (Double.isNaN(value)) {
      throw new InvalidInputException(
          "Column '" + columns.name(role) + "' is empty; every row needs a value in it.");
    }
    return value;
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
    if (bodies.isEmpty() && faintWithoutBias + countedZero == 0) {
      throw new InvalidInputException(
          "No row has a value in column " + size + "; the table needs one for each body.");
    }
    if (columns.has(Role.COUNT)) {
      notes.accept(
          ("Column '"
                  + columns.name(Role.COUNT)
                  + "' counts the bodies of a row. Each has the row's ")
              + (size + ", which is ")
              + (meaning() + ". " + SurveyColumns.COMPARED_BINS));
      reportErrors(notes);
    } else {
      notes.accept("Each row is one body, and " + size + " is " + meaning() + ".");
    }
    columns.notes().forEach(notes);
    populations.gapNotes().forEach(notes);
    if (countedZero > 0) {
      notes.accept("Rows left out, as they count no body: " + countedZero + ".");
    }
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

  private void reportErrors(Consumer<String> notes) {
    if (columns.has(Role.COUNT_ERROR)) {
      notes.accept(
          ("Column '" + columns.name(Role.COUNT_ERROR) + "' gives the standard errors, which are")
              + " taken to be independent."
              + (columns.has(Role.BIAS) ? " They and the numbers are divided by the bias." : ""));
    } else if (columns.has(Role.BIAS)) {
      double seen = bodies.stream().mapToDouble(Detection::number).sum();
      notes.accept(
          ("The numbers are taken for " + Numbers.exact(seen) + " detections, with Poisson errors.")
              + " If they are already corrected for bias, those errors are too small and chi_square"
              + " is too large: give the true ones in a column number_error.");
    }
  }

  private String meaning() {
    return switch (columns.size()) {
      case RADIUS, DIAMETER -> "its size, in km unless the name gives another unit";
      case H_R -> "its absolute magnitude in r";
      case H_V -> "its absolute magnitude in V";
      default ->
          isInBands()
              ? "its absolute magnitude in the band '" + columns.name(Role.BAND) + "'"
              : "its absolute magnitude in V (call it H_r if it is in r)";
    };
  }
}
