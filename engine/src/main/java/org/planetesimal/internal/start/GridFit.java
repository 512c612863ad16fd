package org.planetesimal.internal.start;

import java.util.Arrays;
import java.util.List;
import org.planetesimal.internal.state.MassGrid;

/** Chooses the grid for given batches. */
final class GridFit {
  private GridFit() {}

  /**
   * Centres the grid on the lightest body. Where that would merge batches that a shifted grid keeps
   * apart, as it can for a snapshot of an earlier run, it is shifted.
   *
   * @param sortedKg the masses in each annulus, of which at least one has any
   */
  static MassGrid of(List<double[]> sortedKg, double ratio) {
    double lightestKg = sortedKg.stream().flatMapToDouble(Arrays::stream).min().orElseThrow();
    MassGrid centred = new MassGrid(lightestKg, ratio);
    if (sortedKg.stream().anyMatch(kg -> kg.length > MassGrid.maxBatches(sortedKg.size()))) {
      return centred;
    }
    List<double[]> positions =
        sortedKg.stream().map(kg -> Arrays.stream(kg).map(centred::position).toArray()).toList();
    if (keepsApart(positions, 0.5)) {
      return centred;
    }
    double[] phases =
        positions.stream().flatMapToDouble(Arrays::stream).map(at -> at % 1).sorted().toArray();
    for (int gap = 0; gap < phases.length; gap++) {
      double edge = (phases[gap] + (gap + 1 < phases.length ? phases[gap + 1] : 1)) / 2;
      if (keepsApart(positions, edge)) {
        return new MassGrid(lightestKg * StrictMath.pow(ratio, edge - 0.5), ratio);
      }
    }
    return centred;
  }

  private static boolean keepsApart(List<double[]> annuli, double edge) {
    for (double[] positions : annuli) {
      for (int next = 1; next < positions.length; next++) {
        if (Math.ceil(positions[next] - edge) == Math.ceil(positions[next - 1] - edge)) {
          return false;
        }
      }
    }
    return true;
  }
}
