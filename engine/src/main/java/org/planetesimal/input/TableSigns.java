package org.planetesimal.input;

import java.util.List;
import java.util.regex.Pattern;
import org.planetesimal.Column;

/**
 * What a table's names show of whether it lists known bodies, one to a row.
 *
 * @param named it has their names
 * @param observed it has what is measured of a single body, such as an albedo
 * @param orbits it has a semi-major axis, or one of the elements below
 * @param elements it has elements that only a single orbit has, such as the node
 */
record TableSigns(boolean named, boolean observed, boolean orbits, boolean elements) {
  static final Pattern NAME =
      Pattern.compile(
          "(full|object|body|asteroid)?name|(prov\\w*|principal)?desig\\w*|pdes|object|target");

  private static final Pattern OBSERVED = Pattern.compile("h|h(mag|v|r|x|sur)|albedo|pv");
  private static final Pattern AXIS = Pattern.compile("(a|sma|semimajoraxis)(au)?");
  private static final Pattern ELEMENT =
      Pattern.compile(
          "(q|om|omega|node|peri|argperi|perihelion|aphelion|ma|meananomaly|tp|tperi|epoch|[ωϖ])"
              + "(au|deg|m?jd)?");

  static TableSigns of(List<Column> columns) {
    List<ColumnName> names = columns.stream().map(one -> new ColumnName(one.name())).toList();
    boolean elements = has(names, ELEMENT);
    return new TableSigns(
        has(names, NAME), has(names, OBSERVED), elements || has(names, AXIS), elements);
  }

  /** A table of batches may have distances too, so orbits alone do not show a catalogue. */
  boolean isOrbitCatalogue() {
    return elements || (orbits && (named || observed));
  }

  private static boolean has(List<ColumnName> names, Pattern wanted) {
    return names.stream().anyMatch(name -> name.isNamed(wanted));
  }
}
