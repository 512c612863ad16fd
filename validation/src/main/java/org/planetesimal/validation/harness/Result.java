package org.planetesimal.validation.harness;

import java.util.List;
import org.planetesimal.internal.Numbers;
import org.planetesimal.validation.runs.Estimate;

/** A row of the validation table, after it has run. */
public record Result(Check check, Estimate estimate) {
  static final List<String> HEADER =
      List.of(
          "Quantity",
          "Reference",
          "Band",
          "Ours",
          "± error",
          "Range over seeds",
          "Seeds",
          "Verdict");
  private static final String NONE = "–";

  public enum Verdict {
    PASS("pass"),
    MISS("MISS"),
    KNOWN_MISS("known miss"),
    UNDECIDED("undecided"),
    NO_BAND("no band");

    public final String text;

    Verdict(String text) {
      this.text = text;
    }
  }

  public Verdict verdict() {
    if (!check.target().hasBand()) {
      return Verdict.NO_BAND;
    }
    KnownMiss known = check.knownMiss();

    if (known != null && !known.stillHolds(estimate)) {
      return Verdict.MISS;
    }
    if (!check.target().decides(estimate)) {
      return Verdict.UNDECIDED;
    }
    if (check.target().admits(estimate.value())) {
      return Verdict.PASS;
    }
    return known == null ? Verdict.MISS : Verdict.KNOWN_MISS;
  }

  boolean missed() {
    return verdict() == Verdict.MISS
        || (check.target().hasBand() && !check.target().admits(estimate.value()));
  }

  public List<String> cells() {
    Target target = check.target();
    return List.of(
        check.name(),
        target.reference().isEmpty() ? NONE : target.reference(),
        target.hasBand() ? target.band() : NONE,
        text(estimate.value(), 4),
        error(),
        text(estimate.low(), 4) + " to " + text(estimate.high(), 4),
        Integer.toString(estimate.seeds()),
        verdict().text);
  }

  /** An error below the last of the four digits shown is given as 0. */
  private String error() {
    double error = estimate.standardError();
    if (!Double.isFinite(error)) {
      return NONE;
    }
    return error < 5e-5 * Math.abs(estimate.value()) ? "0" : text(error, 2);
  }

  public static String text(double value, int digits) {
    return Double.isFinite(value) ? Numbers.rounded(value, digits) : "not reached";
  }
}
