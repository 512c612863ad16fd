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

  private final List<Field<Run>> fields = new ArrayList<>();

  public SummaryTable(List<Double> milestonesKm) {
    addGrowth(milestonesKm);
    addPopulation();
    addLedger();
    for (Setting setting : Setting.values()) {
      if (INPUTS.contains(setting.group()) && setting != Setting.STAGE) {
        Column column = new Column(setting.key(), setting.type(), setting.description());
        fields.add(new Field<>(column, run -> input(run, setting)));
      }
    }
  }

  public List<Column> columns() {
    return Field.columns(fields);
  }

  public Table of(Run run) {
    return new Table(columns(), List.of(Field.settledRow(fields, run)));
  }

  private void addGrowth(List<Double> milestonesKm) {
    fields.add(number("time_yr", "Time at which the run ended.", run -> run.end().timeYr()));
    fields.add(
        text(
            "stop_reason",
            "Why it ended: radius, time, one_body, no_bodies, unbound, step_limit or not_run.",
            Run::stopReason));
    fields.add(number("r_max_km", "Radius of the largest body.", run -> sizes(run).largestKm()));
    fields.add(number("r5_km", "Radius that 100,000 bodies exceed.", run -> sizes(run).r5Km()));
    for (double radiusKm : milestonesKm) {
      String radius = new BigDecimal(Numbers.exact(radiusKm)).toPlainString();
      fields.add(
          number(
              "time_to_" + radius.replace('.', 'p') + "km_yr",
              "Time at which the largest body reached " + radius + " km.",
              run -> new Growth(run).timeToRadiusYr(radiusKm)));
    }
    fields.add(
        number(
            "runaway_onset_yr",
            "Time at which the largest mass over the mean mass had risen a thousandfold.",
            run -> new Growth(run).runawayOnsetYr()));
  }

  private void addPopulation() {
    fields.add(
        integer(
            "charon_count",
            "Bodies of radius 500 km or more.",
            run -> sizes(run).countFromKm(Growth.CHARON_KM)));
    fields.add(
        integer(
            "pluto_count",
            "Bodies of radius 1000 km or more.",
            run -> sizes(run).countFromKm(Growth.PLUTO_KM)));
    fields.add(
        number(
            "slope_small",
            "Slope of log N(>r) against log r, from where N is a tenth of all bodies to r_max / 5.",
            run -> sizes(run).smallSlope()));
    fields.add(
        number("slope_large", "The same slope above r_max / 5.", run -> sizes(run).largeSlope()));
    fields.add(
        text(
            "verdict",
            "The paper's test at 100 Myr: success (a Pluto, and r5 of 50 km or more in a"
                + " snapshot), partial (a Pluto only) or failure (no Pluto).",
            run -> new Growth(run).verdict()));
  }

  private void addLedger() {
    fields.add(
        number("initial_mass_kg", "Mass of all bodies at the start.", SummaryTable::startKg));
    fields.add(number("final_mass_kg", "Mass of all bodies at the end.", SummaryTable::endKg));
    fields.add(
        number(
            "gas_loss_kg",
            "Mass that gas drag carried out of the annulus.",
            run -> run.end().lostKg().getOrDefault(Physics.GAS_LOSS, 0.0)));
    fields.add(
        number(
            "mass_error",
            "Difference of final plus lost mass from the initial mass, as a share of it.",
            run -> Math.abs(endKg(run) + run.end().totalLostKg() - startKg(run)) / startKg(run)));
    fields.add(
        integer(
            "steps",
            "Time steps of all stages.",
            run -> run.stages().stream().mapToLong(StageResult::steps).sum()));
    fields.add(
        text(
            "warnings",
            "Where the run left the model's validity or stopped early.",
            run -> run.warnings().isEmpty() ? null : String.join(" ", run.warnings())));
  }

  private static Sizes sizes(Run run) {
    return new Sizes(run.origin().annulus(), run.end().batches());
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
