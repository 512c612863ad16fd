package org.planetesimal.validation.harness;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.planetesimal.internal.charts.Chart;
import org.planetesimal.internal.charts.html.Page;
import org.planetesimal.validation.runs.Runs;

/**
 * A figure or a table of the report.
 *
 * @param prepare does the slow work, and returns the step that puts the result on the page
 */
public record Exhibit(String title, String caption, Function<Runs, Consumer<Page>> prepare) {
  public static Exhibit figure(String title, String caption, Function<Runs, List<Chart>> draw) {
    return new Exhibit(title, caption, draw.andThen(charts -> page -> page.charts(charts)));
  }

  Consumer<Page> run(Runs runs) {
    Consumer<Page> content = prepare.apply(runs);
    return page -> content.accept(page.subheading(title).paragraph(caption));
  }
}
