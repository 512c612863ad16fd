package org.planetesimal.internal.format;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.planetesimal.internal.state.Swarm;

/**
 * A swarm in a checkpoint. It is saved bin by bin, since batches alone do not tell which bins are
 * divided.
 */
public final class SwarmCodec {
  private SwarmCodec() {}

  public static Fields write(Swarm swarm) {
    int[] bins = IntStream.range(0, swarm.end).filter(bin -> swarm.number[bin] > 0).toArray();
    List<double[]> columns = columns(swarm);
    double[] batches = new double[bins.length * (1 + columns.size())];
    int at = 0;
    for (int bin : bins) {
      batches[at++] = bin;
      for (double[] column : columns) {
        batches[at++] = column[bin];
      }
    }
    return new Fields()
        .putLong("bins", swarm.bins())
        .putLong("undivided_bins", swarm.undividedBins())
        .putDoubles("batches", batches);
  }

  /** Reads into a swarm that was laid out as the saved one was. */
  public static void read(Fields fields, Swarm into) throws IOException {
    Fields.require(fields.whole("bins") == into.bins(), "bins");
    into.clear((int) fields.whole("undivided_bins"));
    double[] batches = fields.doubles("batches");
    int at = 0;
    while (at < batches.length) {
      int bin = (int) batches[at++];
      for (double[] column : columns(into)) {
        column[bin] = batches[at++];
      }
      into.end = bin + 1;
    }
  }

  private static List<double[]> columns(Swarm swarm) {
    return List.of(swarm.number, swarm.massKg, swarm.varianceKg2, swarm.e2, swarm.i2);
  }
}
