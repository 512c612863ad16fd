package org.planetesimal.validation.paper;

import static org.planetesimal.validation.runs.Models.evolving;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.internal.charts.Axis;
import org.planetesimal.internal.charts.Chart;
import org.planetesimal.internal.charts.Series;
import org.planetesimal.internal.charts.Series.Style;
import org.planetesimal.internal.charts.html.Page;
import org.planetesimal.validation.harness.Check;
import org.planetesimal.validation.harness.Exhibit;
import org.planetesimal.validation.harness.Result;
import org.planetesimal.validation.harness.Target;
import org.planetesimal.validation.harness.Topic;
import org.planetesimal.validation.runs.Estimate;
import org.planetesimal.validation.runs.Models.Size;
import org.planetesimal.validation.runs.Run;
import org.planetesimal.validation.runs.Runs;

/** What changes without the calibrated damping factor, and with today's rates. */
public final class OtherPhysics {
  private static final List<Map.Entry<String, ToDoubleFunction<Run>>> MEASURES =
      List.of(
          Map.entry("t(100 km) (Myr)", run -> run.myrTo(100)),
          Map.entry("t(1000 km) (Myr)", run -> run.myrTo(1000)),
          Map.entry("r5 (km)", run -> run.result("r5_km")));

  private OtherPhysics() {}

  public static Topic topic() {
    Settings calibrated = evolving(Size.M_800);
    Settings uncalibrated = calibrated.with(Setting.DAMPING_FACTOR, 1);
    List<Check> checks = new ArrayList<>();
    checks.add(
        Check.of(
            "800 m, damping factor 1: t(1000 km) (Myr)",
            Target.noBand("81"),
            uncalibrated,
            run -> run.myrTo(1000)));
    checks.add(
        new Check(
            "800 m: t(1000 km) with damping factor 1 over factor 4",
            Target.noBand(""),
            runs ->
                runs.median(uncalibrated, run -> run.myrTo(1000))
                    .over(runs.median(calibrated, run -> run.myrTo(1000)))));
    List<Exhibit> exhibits = new ArrayList<>();
    for (Size size : Size.values()) {
      for (Map.Entry<String, ToDoubleFunction<Run>> measure : MEASURES) {
        checks.add(
            new Check(
                size.label + ", modern rates in the moving scheme: " + measure.getKey(),
                Target.noBand(""),
                runs -> modernMedian(runs, size, measure.getValue())));
      }
      exhibits.add(sideBySide(size));
    }
    return new Topic(
        "other-physics",
        "Without the calibration, and with modern physics",
        """
        The collisional damping factor 4 is calibrated to the paper; conservation of momentum
        gives 1. Modern physics has the collision rates of Inaba et al. 2001, the stirring and
        friction of Ohtsuki et al. 2002, and damping with no fitted factor. Neither change is
        expected to match the paper. All rows here keep the paper's moving batches.
        """,
        "None. There is no source to compare with.",
        checks,
        exhibits);
  }

  private static Settings modern(Size size) {
    return evolving(size).with(Setting.PHYSICS, "modern").with(Setting.MASS_SCHEME, "moving");
  }

  private static Estimate modernMedian(Runs runs, Size size, ToDoubleFunction<Run> measure) {
    return runs.median(modern(size), Runs.UNBANDED_SEEDS, measure);
  }

  private static Exhibit sideBySide(Size size) {
    return new Exhibit(
        "kl98 beside modern physics, from " + size.label,
        "Medians over the seeds; the growth of the first nine; and the sizes of seed 1 when its largest"
            + " body reaches 1000 km.",
        runs -> {
          List<Page.Row> rows = new ArrayList<>();
          for (Map.Entry<String, ToDoubleFunction<Run>> measure : MEASURES) {
            rows.add(
                Page.Row.of(
                    measure.getKey(),
                    Result.text(runs.median(evolving(size), measure.getValue()).value(), 3),
                    Result.text(modernMedian(runs, size, measure.getValue()).value(), 3)));
          }
          Chart growth =
              new Chart(
                  "Largest radius, from " + size.label,
                  Axis.linear("Time (yr)").withSwitch(),
                  Plots.LARGEST_RADIUS);
          Chart sizes =
              new Chart(
                  "Final sizes, from " + size.label,
                  Axis.log("Radius (km)"),
                  Axis.log("Cumulative number"));
          draw(runs.seeds(evolving(size), Runs.FEW_SEEDS), "kl98", Style.LINE, growth, sizes);
          draw(runs.seeds(modern(size), Runs.FEW_SEEDS), "modern", Style.DASHED, growth, sizes);
          return page ->
              page.table(List.of("Quantity", "kl98", "modern"), rows)
                  .charts(List.of(growth, sizes));
        });
  }

  private static void draw(List<Run> seeds, String name, Style style, Chart growth, Chart sizes) {
    for (int k = 0; k < seeds.size(); k++) {
      growth.add(Plots.history(name, seeds.get(k), "r_max_km").as(style, "seed " + (k + 1)));
    }
    Table batches = seeds.get(0).lastBatches();
    sizes.add(Series.of(name, batches, "radius_km", "cumulative_number").as(style));
  }
}
