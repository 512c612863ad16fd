package org.planetesimal.internal.solver.annulus;

import java.io.IOException;
import java.util.List;
import org.planetesimal.internal.format.Fields;
import org.planetesimal.internal.state.State;

/**
 * The annuli of a stage, taken forward in rounds. A round ends at one time for all, though a slow
 * annulus may sit it out.
 */
public interface Annuli {
  /** If steps shorten within a round, the run still reports after so many. */
  int MOST_STEPS_UNREPORTED = 32;

  /** Returns the annuli, from the star outward. */
  List<AnnulusRun> runs();

  double timeYr();

  /** Chooses the next round, and returns its end. The next snapshot is wanted at the given time. */
  double planRound(double snapshotYr);

  /** Returns the state now, or at a time within the planned round. The run stays as it is. */
  State previewAt(double timeYr);

  /** Takes the planned round, or less if the stage ends in it. A long one reports in between. */
  void advance(Runnable report);

  /** Brings every annulus to the stage's clock, and checks that the model holds there too. */
  void finish(Runnable report);

  /** Saves what the runs do not hold, between rounds. */
  default Fields save() {
    return new Fields();
  }

  /** Goes on from there, once the runs have been restored. */
  default void restore(Fields fields) throws IOException {}
}
