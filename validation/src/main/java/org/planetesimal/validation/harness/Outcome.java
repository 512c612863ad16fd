package org.planetesimal.validation.harness;

import java.util.List;
import java.util.function.Consumer;
import org.planetesimal.internal.charts.html.Page;
import org.planetesimal.validation.harness.Result.Verdict;

/** Everything that one validation found. */
public record Outcome(List<Part> parts) {
  /** A topic, with its rows and its figures worked out. */
  record Part(Topic topic, List<Result> results, List<Consumer<Page>> exhibits) {}

  public List<Result> results() {
    return parts.stream().flatMap(part -> part.results().stream()).toList();
  }

  long count(Verdict verdict) {
    return results().stream().filter(result -> result.verdict() == verdict).count();
  }

  public boolean passed() {
    return count(Verdict.MISS) == 0;
  }

  String tally() {
    return (count(Verdict.PASS) + " rows pass. Undecided: " + count(Verdict.UNDECIDED))
        + (". Known misses: " + count(Verdict.KNOWN_MISS))
        + (". Other misses: " + count(Verdict.MISS))
        + (". Reported without a band: " + count(Verdict.NO_BAND) + ".");
  }

  /** Returns a sentence or two for each row that misses, or is undecided and outside its band. */
  List<String> misses() {
    return results().stream().filter(Result::missed).map(Outcome::describe).toList();
  }

  private static String describe(Result result) {
    Check check = result.check();
    String reference = check.target().reference();
    return (check.name() + ": ours " + Result.text(result.estimate().value(), 4))
        + (reference.isEmpty() ? "" : ", reference " + reference)
        + (", band " + check.target().band() + ". ")
        + why(result);
  }

  private static String why(Result result) {
    KnownMiss known = result.check().knownMiss();
    if (result.verdict() == Verdict.UNDECIDED) {
      return "Undecided." + (known == null ? "" : " " + known.reason());
    }
    if (known == null) {
      return "This miss is not a known one.";
    }
    return result.verdict() == Verdict.KNOWN_MISS
        ? known.reason()
        : "This known miss has moved from " + Result.text(known.value(), 4) + ".";
  }
}
