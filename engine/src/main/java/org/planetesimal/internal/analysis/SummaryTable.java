package org.planetesimal.internal.analysis;

import static org.planetesimal.internal.analysis.ComputedColumn.integer;
import static org.planetesimal.internal.analysis.ComputedColumn.number;
import static org.planetesimal.internal.analysis.ComputedColumn.text;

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
import org.planetesimal.internal.analysis.Results.Outcome;
import org.planetesimal.internal.choices.Choices;
import org.planetesimal.internal.choices.SizeDistribution;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.start.InitialBatches;
import org.planetesimal.internal.state.StageResult;

/** One row: what came of the run, and its inputs. */
public final class SummaryTable {
  private static final Set<Setting.Group> INPUTS =
      EnumSet.of(
          Setting.Group.INITIAL,
          Setting.Group.COAGULATION,
          Setting.Group.VELOCITY,
          Setting.Group.FRAGMENTATION,
          Setting.Group.STAGE);

  private final List<ComputedColumn<Outcome>> fields = new ArrayList<>();

  /** Takes the settings of group ANALYSIS. */
  public SummaryTable(Settings analysis) {
    fields.add(number("time_yr", "Time at which the run ended.", o -> run(o).end().timeYr()));
    fields.add(
        text(
            "stop_reason",
            "Why it ended: radius, mass, time, one_body, no_bodies, unbound, step_limit or not_run.",
            o -> run(o).stopReason));
    fields.addAll(new Results(analysis).fields);
    addChecks();
    for (Setting setting : Setting.values()) {
      if (INPUTS.contains(setting.group()) && setting != Setting.STAGE) {
        fields.add(
            new ComputedColumn<>(ComputedColumn.columnOf(setting), o -> input(run(o), setting)));
      }
    }
  }

  public List<Column> columns() {
    return ComputedColumn.columns(fields);
  }

  public Table of(Region region) {
    return new Table(columns(), List.of(ComputedColumn.settledRow(fields, Outcome.of(region))));
  }

  private void addChecks() {
    fields.add(
        number(
            "mass_error",
            "Difference of final plus lost mass from the initial mass, as a share of it.",
            o -> massError(run(o))));
    fields.add(
        number(
            "mass_repaired",
            "Mass that the solver rescaled, clipped or forgave, as a share of the initial mass. mass_error cannot show it. Missing if release 0.2.0 or an earlier one ran a stage.",
            o ->
                run(o)
                    .repairs()
                    .map(all -> all.repairedKg() / startKg(run(o)))
                    .orElse(Double.NaN)));
    fields.add(
        text(
            "repairs",
            "Each kind of repair that the solver made: how often, and in brackets for what share of the mass or random energy.",
            o ->
                run(o)
                    .repairs()
                    .map(all -> all.describe(startKg(run(o))))
                    .filter(text -> !text.isEmpty())
                    .orElse(null)));
    fields.add(
        integer(
            "steps",
            "Time steps of all stages.",
            o -> run(o).stages.stream().mapToLong(StageResult::steps).sum()));
    fields.add(
        text(
            "warnings",
            "Where the run left the model's validity, stopped early, or kept a default that works against a setting.",
            o -> run(o).warnings.isEmpty() ? null : String.join(" ", run(o).warnings)));
    fields.add(
        text(
            "advice",
            "Notes on the run, and how to get a better result. They are no warnings.",
            o -> run(o).notes.isEmpty() ? null : String.join(" ", run(o).notes)));
  }

  private static Run run(Outcome outcome) {
    return outcome.region().run();
  }

  /** Annuli pass mass to one another, so only the whole run balances. */
  private static double massError(Run run) {
    double startKg = startKg(run);
    return Math.abs(run.end().totalMassKg() + run.end().totalLostKg() - startKg) / startKg;
  }

  private static double startKg(Run run) {
    return run.origin.state().totalMassKg();
  }

  private static @Nullable Object input(Run run, Setting setting) {
    List<Settings> stages = run.stageSettings;
    Settings settings = stages.isEmpty() ? run.initial : stages.get(stages.size() - 1);
    boolean table = InitialBatches.shape(settings) == SizeDistribution.TABLE;
    if (table && setting == Setting.MASS_MEARTH) {
      return run.origin.state().totalMassKg() / Constants.EARTH_KG;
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
