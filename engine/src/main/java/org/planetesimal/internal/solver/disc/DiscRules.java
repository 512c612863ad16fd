package org.planetesimal.internal.solver.disc;

import java.util.List;
import java.util.Set;
import org.planetesimal.internal.solver.annulus.StopRule;
import org.planetesimal.internal.solver.process.StageRules;

/**
 * What a stage does in each annulus, and between them.
 *
 * @param annuli from the star outward; they differ only in their processes
 * @param coupled whether annuli act on one another
 * @param mirrored whether the disc's mirror image lies beyond each edge, or nothing
 * @param untilAll whether every annulus must reach the stop radius, or any
 * @param driftCause the cause of loss that takes bodies into the next annulus inward
 * @param shortcuts those that are taken; leaving one out serves to measure its error and its gain
 */
public record DiscRules(
    List<StageRules> annuli,
    boolean coupled,
    boolean mirrored,
    boolean untilAll,
    String driftCause,
    Set<Shortcut> shortcuts) {
  /** Ways to spare a coupled disc working out every pair of batches. */
  public enum Shortcut {
    GROUPS,
    PROXIES
  }

  public DiscRules {
    shortcuts = Set.copyOf(shortcuts);
    annuli = List.copyOf(annuli);
  }

  /** Returns the rules of one annulus by itself. */
  public static DiscRules of(StageRules only) {
    return new DiscRules(List.of(only), false, true, false, "", Set.of());
  }

  public StopRule stopRule() {
    return new StopRule(common(), coupled, untilAll);
  }

  /** Returns what all annuli have in common. */
  public StageRules common() {
    return annuli.get(0);
  }

  /** Returns the same rules, with only these shortcuts. */
  public DiscRules withShortcuts(Set<Shortcut> taken) {
    return new DiscRules(annuli, coupled, mirrored, untilAll, driftCause, taken);
  }
}
