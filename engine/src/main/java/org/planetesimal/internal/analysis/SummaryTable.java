package org.planetesimal.internal.analysis;

import static org.planetesimal.internal.analysis.Field.integer;
import static org.planetesimal.internal.analysis.Field.number;
import static org.planetesimal.internal.analysis.Field.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Column;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.internal.Cells;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.choices.Choices;
import org.planetesimal.internal.choices.SizeDistribution;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.state.InitialBatches;
import org.planetesimal.internal.state.StageResult;

/** One row: what came of the run, and its inputs. */
public final class SummaryTable {
  private static final Set<Setting.Group> INPUTS =
      EnumSet.of(
          Setting.Group.INITIAL,
          Setting.Group.COAGULATION,
          Setting.Group.VELOCITY,
          Setting.Group.STAGE);

  private static final String GRID_DELAY =
      "With the paper's moving scheme the mass grid delays growth; mass_scheme smooth removes the delay.";

  private final List<Field<Outcome>> fields = new ArrayList<>();

  /** What several cells share. */
  private record Outcome(Run run, Growth growth, Verdict verdict, Snapshot end) {}

  /** Takes the settings of group ANALYSIS. */
  public SummaryTable(Settings analysis) {
    addGrowth(analysis.numbers(Setting.MILESTONE_RADII_KM));
    addPopulation(analysis);
    addLedger();
    for (Setting setting : Setting.values()) {
      if (INPUTS.contains(setting.group()) && setting != Setting.STAGE) {
        fields.add(new Field<>(column(setting), o -> input(o.run, setting)));
      }
    }
  }

  public List<Column> columns() {
    return Field.columns(fields);
  }

  public Table of(Run run) {
    Growth growth = new Growth(run);
    Outcome outcome = new Outcome(run, growth, Verdict.of(run, growth), run.last());
    return new Table(columns(), List.of(Field.settledRow(fields, outcome)));
  }

  private void addGrowth(List<Double> milestonesKm) {
    fields.add(number("time_yr", "Time at which the run ended.", o -> o.run.end().timeYr()));
    fields.add(
        text(
            "stop_reason",
            "Why it ended: radius, time, one_body, no_bodies, unbound, step_limit or not_run.",
            o -> o.run.stopReason()));
    fields.add(number("r_max_km", "Radius of the largest body.", o -> o.end.largestKm()));
    fields.add(number("r5_km", "Radius that 100,000 bodies exceed.", o -> o.end.bodies().r5Km()));
    for (double radiusKm : milestonesKm) {
      String radius = new BigDecimal(Numbers.exact(radiusKm)).toPlainString();
      fields.add(
          number(
              "time_to_" + radius.replace('.', 'p') + "km_yr",
              "Time at which the largest body reached " + radius + " km.",
              o -> o.growth.timeToRadiusYr(radiusKm)));
    }
    fields.add(
        number(
            "runaway_onset_yr",
            "Time at which the largest mass over the mean mass had risen a thousandfold.",
            o -> o.growth.runawayOnsetYr()));
  }

  private void addPopulation(Settings analysis) {
    fields.add(
        integer(
            "charon_count",
            "Bodies of radius 500 km or more.",
            o -> Math.round(o.end.bodies().fromKm(Growth.CHARON_KM))));
    fields.add(
        integer(
            "pluto_count",
            "Bodies of radius 1000 km or more.",
            o -> Math.round(o.end.bodies().fromKm(Growth.PLUTO_KM))));
    fields.add(
        number(
            "slope_small",
            "Slope of log N(>r) against log r, from where N is a tenth of all bodies to r_max / 5. It may span a bend; prefer slope_in_range.",
            o -> new Slopes(o.end).small()));
    fields.add(
        number(
            "slope_large",
            "The same slope above r_max / 5. It rests on few bodies; prefer slope_in_range.",
            o -> new Slopes(o.end).large()));
    double fromKm = analysis.number(Setting.SLOPE_FROM_KM);
    double toKm = analysis.number(Setting.SLOPE_TO_KM);
    fields.add(
        number(
            "slope_in_range",
            "Slope of log N(>r) against log r from slope_from_km to slope_to_km; missing with fewer than "
                + Slopes.FEWEST_ABOVE_RANGE
                + " bodies above that range.",
            o -> new Slopes(o.end).inRange(fromKm, toKm)));
    fields.add(new Field<>(column(Setting.SLOPE_FROM_KM), o -> fromKm));
    fields.add(new Field<>(column(Setting.SLOPE_TO_KM), o -> toKm));
    fields.add(
        text(
            "verdict",
            "The paper's test at 100 Myr: success (a Pluto, and r5 has reached 50 km), partial (a Pluto only) or failure (no Pluto); missing if the run does not settle it.",
            o -> o.verdict.word()));
    fields.add(text("verdict_reason", "Why the verdict is missing.", o -> o.verdict.reason()));
  }

  private void addLedger() {
    fields.add(number("initial_mass_kg", "Mass of all bodies at the start.", o -> startKg(o.run)));
    fields.add(number("final_mass_kg", "Mass of all bodies at the end.", o -> endKg(o.run)));
    fields.add(
        number(
            "gas_loss_kg",
            "Mass that gas drag carried out of the annulus.",
            o -> o.run.end().lostKg().getOrDefault(Physics.GAS_LOSS, 0.0)));
    fields.add(
        number(
            "mass_error",
            "Difference of final plus lost mass from the initial mass, as a share of it.",
            o -> massError(o.run)));
    fields.add(
        integer(
            "steps",
            "Time steps of all stages.",
            o -> o.run.stages().stream().mapToLong(StageResult::steps).sum()));
    fields.add(
        text(
            "warnings",
            "Where the run left the model's validity or stopped early.",
            o -> o.run.warnings().isEmpty() ? null : String.join(" ", o.run.warnings())));
    fields.add(
        text(
            "advice",
            "How to get a better result. It is no warning.",
            o -> o.run.grewMoving() ? GRID_DELAY : null));
  }

  private static Column column(Setting setting) {
    return new Column(setting.key(), setting.type(), setting.description());
  }

  private static double massError(Run run) {
    return Math.abs(endKg(run) + run.end().totalLostKg() - startKg(run)) / startKg(run);
  }

  private static double startKg(Run run) {
    return run.origin().state().batches().totalMassKg();
  }

  private static double endKg(Run run) {
    return run.end().batches().totalMassKg();
  }

  private static @Nullable Object input(Run run, Setting setting) {
    List<Settings> stages = run.stageSettings();
    Settings settings = stages.isEmpty() ? run.initial() : stages.get(stages.size() - 1);
    boolean table = InitialBatches.shape(settings) == SizeDistribution.TABLE;
    if (table && setting == Setting.MASS_MEARTH) {
      return startKg(run) / Constants.EARTH_KG;
    }
    String text =
        setting == Setting.MASS_SCHEME
            ? Choices.word(Physics.massScheme(settings))
            : settings.text(setting);
    if (!settings.isGiven(setting) || text.isEmpty() || (table && setting == Setting.RADIUS_KM)) {
      return null;
    }
    return Cells.typed(text, setting.type());
  }
}
