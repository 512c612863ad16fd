package org.planetesimal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.planetesimal.Column;
import org.planetesimal.Table;

/**
 * Sets aside columns that have one of our short names, but in this table mean something else: in a
 * catalogue of orbits, M is no mass and n no number of bodies.
 */
final class OtherMeanings {
  private static final Pattern DISTANCE = Pattern.compile("[rd]au");
  private static final Pattern MAGNITUDE = Pattern.compile("[rm]mag");
  private static final Pattern ANOMALY = Pattern.compile("m(deg(rees?)?|rad|°)");
  private static final Pattern MOTION = Pattern.compile("n(deg|rad|arcsec|°|\"|''|′′).*");
  private static final Pattern SPEED = Pattern.compile("(v|h|speed|velocity)[kc]?ms(-1)?");
  private static final Pattern PERIOD = Pattern.compile("T[ _(\\[]+y.*");

  private final Table table;
  private final TableSigns signs;
  private final boolean survey;
  private final Consumer<String> notes;

  private OtherMeanings(Table table, boolean survey, Consumer<String> notes) {
    this.table = table;
    this.survey = survey;
    this.notes = notes;
    signs = TableSigns.of(table.columns());
  }

  /** Returns the columns, of which those with another meaning now have the name of a note. */
  static List<Column> setAsideInBatches(Table table, Consumer<String> notes) {
    return new OtherMeanings(table, false, notes).columns();
  }

  /** Does the same for a survey, which takes fewer short names. */
  static List<Column> setAsideInSurvey(Table table, Consumer<String> notes) {
    return new OtherMeanings(table, true, notes).columns();
  }

  private List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    for (Column column : table.columns()) {
      boolean other = hasOtherMeaning(columns.size());
      columns.add(other ? new Column("note " + column.name(), column.type(), "") : column);
    }
    return columns;
  }

  private boolean hasOtherMeaning(int column) {
    String written = table.columns().get(column).name();
    ColumnName name = new ColumnName(written);
    boolean shownByUnit =
        List.of(DISTANCE, MAGNITUDE, ANOMALY, MOTION).stream().anyMatch(name::isNamedWithUnit);
    if (shownByUnit) {
      return true;
    }
    if (CatalogueNumbers.mayBeIn(name)) {
      return !new CatalogueNumbers(table, column, signs, survey).areCounts(notes);
    }
    Optional<String> meaning = survey ? Optional.empty() : amongOrbits(written.strip(), column);
    meaning.ifPresent(
        what ->
            notes.accept("Column '" + written + "' is not used, as beside orbits it is " + what));
    return meaning.isPresent();
  }

  private Optional<String> amongOrbits(String name, int column) {
    if (!signs.orbits()) {
      return Optional.empty();
    }
    if (name.equalsIgnoreCase("m") && lacksUnits(column)) {
      return Optional.of("a mean anomaly or a magnitude. A mass needs a unit, as in mass_kg.");
    }
    if (name.equalsIgnoreCase("r") && lacksUnits(column)) {
      return Optional.of("a distance or a magnitude. A radius needs a unit, as in radius_km.");
    }
    if (PERIOD.matcher(name).matches() && signs.isOrbitCatalogue()) {
      return Optional.of("a period or a date. If it is the time to start at, call it time_yr.");
    }
    boolean ours = name.equals("h_m_s") || name.equals("v_m_s");
    if (!ours && new ColumnName(name).isNamedWithUnit(SPEED) && signs.isOrbitCatalogue()) {
      return Optional.of(
          "the speed along the orbit. If it is relative to a circular orbit, call it"
              + " random_speed, horizontal_speed or vertical_speed, with its unit.");
    }
    return Optional.empty();
  }

  /** Judges by the first cell. Before any row is known, another column must give the size. */
  private boolean lacksUnits(int column) {
    return Row.all(table)
        .map(row -> row.text(column))
        .filter(cell -> !cell.isEmpty())
        .findFirst()
        .map(ColumnMap::isBareNumber)
        .orElseGet(
            () ->
                table.columns().stream()
                    .anyMatch(one -> one.name().length() > 1 && BatchColumns.isSize(one.name())));
  }
}
