package org.planetesimal.internal.analysis;

import static org.planetesimal.internal.analysis.ComputedColumn.number;

import java.util.ArrayList;
import java.util.List;
import org.planetesimal.Column;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.analysis.Results.Outcome;

/** A row for each annulus: where it is, and the summary's results for it alone. */
public final class AnnuliTable {
  /** The columns that tell annuli apart, in every table. */
  static final List<ComputedColumn<Region>> PLACE =
      List.of(
          new ComputedColumn<>(
              new Column(
                  "annulus",
                  Column.Type.INTEGER,
                  "For a disc: number of the annulus; 0 is the innermost."),
              region -> region.size() == 1 ? Long.valueOf(region.from()) : null),
          number(
              "a_au",
              "For a disc: distance from the star to the annulus's middle.",
              Region::distanceAu));

  private final List<ComputedColumn<Outcome>> fields = new ArrayList<>();

  /** Takes the settings of group ANALYSIS. */
  public AnnuliTable(Settings analysis) {
    PLACE.forEach(field -> fields.add(field.via(Outcome::region)));
    fields.add(
        number(
            "inner_au", "Its inner edge.", o -> o.region().place().innerEdgeM() / Constants.AU_M));
    fields.add(
        number(
            "outer_au", "Its outer edge.", o -> o.region().place().outerEdgeM() / Constants.AU_M));
    fields.addAll(new Results(analysis).fields);
  }

  public List<Column> columns() {
    return ComputedColumn.columns(fields);
  }

  public Table of(Region region) {
    return new Table(
        columns(),
        region.annuli().stream()
            .map(one -> ComputedColumn.settledRow(fields, Outcome.of(one)))
            .toList());
  }
}
