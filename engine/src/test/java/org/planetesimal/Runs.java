package org.planetesimal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.planetesimal.internal.state.Repairs;

/** Short ways to set up, run and read models in tests. */
public final class Runs {
  private Runs() {}

  /** Reads "key=value key=value". */
  public static Settings settings(String pairs) {
    Settings settings = Settings.defaults();
    for (String pair : pairs.trim().split(" +")) {
      if (!pair.isEmpty()) {
        String[] parts = pair.split("=", 2);
        settings = settings.with(Setting.byKey(parts[0]).orElseThrow(), parts[1]);
      }
    }
    return settings;
  }

  public static Ensemble run(String pairs) {
    return run(settings(pairs));
  }

  public static Ensemble run(Settings settings) {
    return Ensemble.start(settings).evolve(settings);
  }

  /** Runs from given batches. */
  public static Ensemble run(String pairs, Batch... start) {
    Settings settings = settings(pairs);
    return Ensemble.start(settings, List.of(start)).evolve(settings);
  }

  public static Batch bodies(double radiusKm, double number) {
    return new Batch(radiusKm, null, number, null, null);
  }

  public static double summary(Ensemble ensemble, String column) {
    return Analysis.of(ensemble).summary().number(0, column);
  }

  public static double[] column(Table table, String name) {
    return IntStream.range(0, table.rows().size())
        .mapToDouble(row -> table.number(row, name))
        .toArray();
  }

  /** Returns a column of the distribution, for the last snapshot only. */
  public static double[] lastSnapshot(Ensemble ensemble, String name) {
    Table table = Analysis.of(ensemble).distribution();
    return IntStream.range(0, table.rows().size())
        .filter(row -> table.number(row, "time_yr") == ensemble.timeYr())
        .mapToDouble(row -> table.number(row, name))
        .toArray();
  }

  /** Returns the median over seeds 1 to {@code seeds}, an odd number. */
  public static double median(int seeds, IntToDoubleFunction ofSeed) {
    double[] values = IntStream.rangeClosed(1, seeds).mapToDouble(ofSeed).toArray();
    Arrays.sort(values);
    return values[seeds / 2];
  }

  public static byte[] bytes(Ensemble ensemble) {
    try {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      EnsembleFormat.write(ensemble, out);
      return out.toByteArray();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  public static Ensemble load(byte[] bytes) throws IOException {
    return EnsembleFormat.read(new ByteArrayInputStream(bytes));
  }

  /** Returns what the solver had to repair in the first stage. */
  public static Repairs repairs(Ensemble ensemble) {
    return ensemble.stages().get(0).repairs();
  }
}
