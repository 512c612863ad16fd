package org.planetesimal.knime.table;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.planetesimal.Progress;
import org.planetesimal.internal.Numbers;

/** Shows a run's progress on its node, and ends the run when the node is cancelled. */
public final class NodeProgress implements Progress {
  private final ExecutionMonitor monitor;

  public NodeProgress(ExecutionMonitor monitor) {
    this.monitor = monitor;
  }

  @Override
  public void update(double fraction, double timeYr, double largestRadiusKm) {
    show(
        fraction,
        () ->
            Numbers.duration(timeYr, 3)
                + ", largest radius "
                + Numbers.rounded(largestRadiusKm, 3)
                + " km");
  }

  void show(double fraction, Supplier<String> message) {
    checkCancelled(monitor);
    monitor.setProgress(fraction, message);
  }

  /** Throws unchecked, to pass through the engine; the node's model hands it back to KNIME. */
  public static void checkCancelled(ExecutionMonitor monitor) {
    try {
      monitor.checkCanceled();
    } catch (CanceledExecutionException cancelled) {
      throw new CancellationException();
    }
  }
}
