package org.planetesimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.planetesimal.Runs.bytes;
import static org.planetesimal.Runs.run;
import static org.planetesimal.Runs.settings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planetesimal.sweep.Sweep;

class CheckpointsTest {
  private static final String COARSE = "mass_ratio=2 accuracy=0.1 snapshot_times_yr=1e6,5e7 ";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "radius_km=0.08",
        "physics=modern",
        "fragmentation=true min_radius_km=0.05",
        "annuli=3 coupling=none until_annuli=all",
        "annuli=3",
        "annuli=2 fragmentation=true min_radius_km=0.05",
        "annuli=2 fragmentation=true drag_law=all_regimes eccentricity=0.02 until_time_yr=1e7"
      })
  void aRunGoesOnFromACheckpointAsIfUnbroken(String pairs) {
    Settings settings = settings(COARSE + pairs);
    Ensemble start = Ensemble.start(settings);
    Saves saves = Saves.every(7);
    byte[] unbroken = bytes(start.evolve(settings, Progress.NONE, saves));
    assertThat(unbroken).isEqualTo(bytes(run(settings)));

    int count = saves.saved.size();
    assertThat(count).isGreaterThan(2);
    for (int at : new int[] {count / 3, count - 1}) {
      List<Double> timesYr = new ArrayList<>();
      Progress heard = (fraction, timeYr, radiusKm) -> timesYr.add(timeYr);
      assertThat(bytes(start.evolve(settings, heard, Saves.from(saves.saved.get(at)))))
          .isEqualTo(unbroken);
      assertThat(timesYr.get(0)).as("it did not start again").isGreaterThan(1e5);
    }
  }

  @Test
  void aDamagedOrForeignCheckpointIsRefused() {
    Settings settings = settings(COARSE + "until_radius_km=10");
    Saves saves = Saves.every(5);
    Ensemble.start(settings).evolve(settings, Progress.NONE, saves);
    byte[] whole = saves.saved.get(0);
    Settings disc = settings.with(Setting.ANNULI, 2);

    assertThatThrownBy(() -> Ensemble.start(disc).evolve(disc, Progress.NONE, Saves.from(whole)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("another run");
    Saves cut = Saves.from(Arrays.copyOf(whole, whole.length / 2));
    assertThatThrownBy(() -> Ensemble.start(settings).evolve(settings, Progress.NONE, cut))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("damaged");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "seed=2",
        "mass_mearth=11",
        "damping_factor=1",
        "until_radius_km=11",
        "accuracy=0.11"
      })
  void aCheckpointOfAnotherModelIsRefused(String change) {
    Settings settings = settings(COARSE + "until_radius_km=10");
    Saves saves = Saves.every(5);
    Ensemble.start(settings).evolve(settings, Progress.NONE, saves);
    Settings other = settings(COARSE + "until_radius_km=10 " + change);
    Saves foreign = Saves.from(saves.saved.get(0));
    assertThatThrownBy(() -> Ensemble.start(other).evolve(other, Progress.NONE, foreign))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("another run");
  }

  @Test
  void aCheckpointOfAnotherReleaseIsRefused() {
    Ensemble start = Ensemble.start(settings(""));
    Saves saves = Saves.every(1);
    new SignedCheckpoints(saves, "1", start, start.plan()).save(new byte[] {7});
    Saves saved = Saves.from(saves.saved.get(0));
    assertThat(new SignedCheckpoints(saved, "1", start, start.plan()).latest())
        .contains(new byte[] {7});
    assertThatThrownBy(new SignedCheckpoints(saved, "2", start, start.plan())::latest)
        .hasMessageContaining("release");
  }

  @Test
  void aSweepReportsAForeignCheckpointInItsRow() {
    Settings settings = settings(COARSE + "until_radius_km=10");
    Saves saves = Saves.every(5);
    Ensemble.start(settings).evolve(settings, Progress.NONE, saves);
    Table models =
        new Table(
            List.of(new Column("seed", Column.Type.INTEGER, "")),
            List.of(List.of(1L), List.of(2L)));
    Sweep sweep = Sweep.of(models, settings, 1);
    List<List<Object>> rows = new ArrayList<>();
    sweep.run(
        1,
        new Sweep.Listener() {
          @Override
          public void finished(List<Object> summary, List<List<Object>> history) {
            rows.add(summary);
          }

          @Override
          public Checkpoints checkpoints(int model, int repeat) {
            return Saves.from(saves.saved.get(0));
          }
        });
    Table summary = new Table(sweep.summaryColumns(), rows);
    assertThat(summary.cell(0, "error")).isNull();
    assertThat(summary.cell(1, "error")).asString().contains("another run");
  }

  @Test
  void aResumedRunGoesOnWithTheSameProgress() {
    Settings model =
        Runs.settings("mass_ratio=2 accuracy=0.1 until_radius_km=none until_time_yr=2e8");
    List<Double> whole = new ArrayList<>();
    Saves saves = Saves.every(1);
    Ensemble.start(model).evolve(model, (share, timeYr, radiusKm) -> whole.add(share), saves);
    List<Double> rest = new ArrayList<>();
    Ensemble.start(model)
        .evolve(
            model,
            (share, timeYr, radiusKm) -> rest.add(share),
            Saves.from(saves.saved.get(saves.saved.size() / 2)));
    assertThat(rest)
        .hasSizeGreaterThan(10)
        .isEqualTo(whole.subList(whole.size() - rest.size(), whole.size()));
  }
}
