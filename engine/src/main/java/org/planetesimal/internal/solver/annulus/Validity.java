package org.planetesimal.internal.solver.annulus;

import java.io.IOException;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.format.Fields;
import org.planetesimal.internal.solver.process.PhysicalProcess;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.solver.step.SwarmTotals;
import org.planetesimal.internal.solver.step.Tendencies;
import org.planetesimal.internal.state.Annulus;

/** Notes when an annulus first leaves the range in which the model holds. */
public final class Validity {
  private static final double SMALL_ECCENTRICITY = 0.2;

  /** Strong bodies of 10 to 1 km break at 17 to 70 escape speeds (Kenyon and Luu 1998, 3.4). */
  private static final double SHATTERING_SPEED_RATIO = 30;

  /** Each neighbour within reach adds to the cost of a step. */
  private static final int MOST_NEIGHBOURS = 5;

  private enum Limit {
    ECCENTRICITY(
        "eccentricities or inclinations pass 0.2, and the model assumes that they are small"),
    DOMINANCE(
        "one body holds over half of the mass, and the model assumes many, evenly spread bodies"),
    SHATTERING(
        "over half of the mass is in bodies that meet at over 30 times their escape speed; they"
            + " may shatter, and the model lets every collision merge"),
    REACH(
        "orbits reach over more than 5 annuli to one side; that is no error, but the time of the run"
            + " now grows as the square of the number of annuli"),
    COLLAPSE(
        "Toomre's Q falls below 1: a layer so cold would collapse under its own gravity, which the"
            + " model leaves out");

    private final String text;

    Limit(String text) {
      this.text = text;
    }
  }

  /** Each kind of note has a number: first the limits above, then one for each process. */
  private static final int FIRST_PROCESS = Limit.values().length;

  /** The first time that something did not hold. */
  public record Note(int kind, double timeYr, String text) {
    /** Returns the warning, with words that say where, if any, after the time. */
    public String warning(String where) {
      String when = timeYr == 0 ? "At the start" : "At " + Numbers.duration(timeYr, 3);
      return when + where + " " + text + ".";
    }
  }

  private final SortedMap<Integer, Note> notes = new TreeMap<>();
  private final List<PhysicalProcess> processes;
  private final double starMassKg;
  private final double relativeWidth;

  Validity(Annulus annulus, List<PhysicalProcess> processes) {
    this.processes = processes;
    starMassKg = annulus.starMassKg();
    relativeWidth = annulus.relativeWidth();
  }

  /** Tells whether a saved remark is only a note, on which the user need not act. */
  public static boolean isNoFault(String remark) {
    return remark.contains("that is no error");
  }

  /** Checks an annulus whose bodies can meet {@code othersKg} more in other annuli. */
  void check(Tendencies now, SwarmTotals totals, double othersKg) {
    ScaledBatches batches = now.batches;
    if (totals.greatestSquare() > SMALL_ECCENTRICITY * SMALL_ECCENTRICITY) {
      note(Limit.ECCENTRICITY, batches.timeYr);
    }
    if (totals.largestKg() > (totals.massKg() + othersKg) / 2) {
      note(Limit.DOMINANCE, batches.timeYr);
    }
    if (!now.fragments.occur() && shatteringMass(batches) * starMassKg > totals.massKg() / 2) {
      note(Limit.SHATTERING, batches.timeYr);
    }
    if (toomreQ(batches) < 1) {
      note(Limit.COLLAPSE, batches.timeYr);
    }
    for (int at = 0; at < processes.size(); at++) {
      int kind = FIRST_PROCESS + at;
      if (!notes.containsKey(kind)) {
        processes
            .get(at)
            .warning(batches)
            .ifPresent(text -> notes.put(kind, new Note(kind, batches.timeYr, text)));
      }
    }
  }

  /** Checks an annulus whose orbits reach so many others to one side. */
  public void checkReach(int neighbours, double timeYr) {
    if (neighbours > MOST_NEIGHBOURS) {
      note(Limit.REACH, timeYr);
    }
  }

  public List<Note> notes() {
    return List.copyOf(notes.values());
  }

  List<Fields> save() {
    return notes.values().stream()
        .map(
            note ->
                new Fields()
                    .putLong("kind", note.kind)
                    .putDoubles("time_yr", note.timeYr)
                    .putText("text", note.text))
        .toList();
  }

  void restore(List<Fields> saved) throws IOException {
    notes.clear();
    for (Fields note : saved) {
      int kind = (int) note.whole("kind");
      notes.put(kind, new Note(kind, note.number("time_yr"), note.text("text")));
    }
  }

  /** Q = e V_K Ω / (√2 × 3.36 G Σ), with e the root mean square by mass (Toomre 1964). */
  private double toomreQ(ScaledBatches batches) {
    double mass = 0;
    double energy = 0;
    for (int j = 0; j < batches.count; j++) {
      mass += batches.batchMass[j];
      energy += batches.batchMass[j] * batches.e2[j];
    }
    return Math.sqrt(energy / mass / 2) * 2 * Math.PI * relativeWidth / (3.36 * mass);
  }

  /** Two bodies of one batch meet at V² = 2 V_i², and their escape speed is √(2m/r). */
  private static double shatteringMass(ScaledBatches batches) {
    double mass = 0;
    for (int j = 0; j < batches.count; j++) {
      double speed2 = ScaledBatches.speed2(batches.e2[j], batches.i2[j]);
      if (speed2 * batches.radius[j]
          > SHATTERING_SPEED_RATIO * SHATTERING_SPEED_RATIO * batches.bodyMass[j]) {
        mass += batches.batchMass[j];
      }
    }
    return mass;
  }

  @SuppressWarnings("EnumOrdinal") // kept only in checkpoints, which no other release reads
  private void note(Limit limit, double timeYr) {
    notes.putIfAbsent(limit.ordinal(), new Note(limit.ordinal(), timeYr, limit.text));
  }
}
