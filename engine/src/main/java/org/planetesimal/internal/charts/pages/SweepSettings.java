package org.planetesimal.internal.charts.pages;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Column;
import org.planetesimal.Setting;
import org.planetesimal.Table;

/** Tells in what the models of a sweep truly differ, so that a line joins only like ones. */
final class SweepSettings {
  private static final List<Setting> EDGES = List.of(Setting.INNER_EDGE_AU, Setting.OUTER_EDGE_AU);
  private static final List<Setting> MIDDLE = List.of(Setting.SEMI_MAJOR_AXIS_AU, Setting.WIDTH_AU);

  /** Of each setting, the values of the models that ran. One that failed has only those given. */
  private final Map<Setting, List<@Nullable Object>> values = new EnumMap<>(Setting.class);

  private final List<Integer> ran;
  private final int rowCount;

  /** These change no model, or follow from others. For mass_scheme, the scheme used stands. */
  private final Set<Setting> dependent =
      EnumSet.of(
          Setting.SEED,
          Setting.SNAPSHOT_TIMES_YR,
          Setting.SNAPSHOTS_PER_DECADE,
          Setting.MASS_SCHEME);

  SweepSettings(Table statistics) {
    rowCount = statistics.rows().size();
    ran =
        IntStream.range(0, rowCount)
            .filter(row -> statistics.number(row, "runs") > 0)
            .boxed()
            .toList();
    for (Column column : statistics.columns()) {
      int index = statistics.indexOf(column.name());
      Setting.byKey(column.name())
          .ifPresent(
              setting -> {
                List<@Nullable Object> cells = new ArrayList<>();
                ran.forEach(row -> cells.add(statistics.rows().get(row).get(index)));
                values.put(setting, cells);
              });
    }
    if (isAlwaysGiven(Setting.SURFACE_DENSITY_G_CM2)) {
      dependent.add(Setting.MASS_MEARTH);
    }
    // Either pair gives the other. The one of which less varies is the one that was swept.
    if (EDGES.stream().allMatch(this::isAlwaysGiven)) {
      dependent.addAll(countVaried(MIDDLE) < countVaried(EDGES) ? EDGES : MIDDLE);
    }
  }

  /** Tells whether models that differ in this column are different models. */
  boolean isIndependent(String column) {
    return Setting.byKey(column).filter(setting -> !dependent.contains(setting)).isPresent();
  }

  /** Returns the mass scheme that each row ran with; null where no bodies merged. */
  List<@Nullable Object> schemes() {
    List<@Nullable Object> schemes = new ArrayList<>();
    IntStream.range(0, rowCount).forEach(row -> schemes.add(null));
    for (int index = 0; index < ran.size(); index++) {
      if (Boolean.FALSE.equals(cells(Setting.CONSTANT_MASS).get(index))) {
        schemes.set(ran.get(index), cells(Setting.MASS_SCHEME).get(index));
      }
    }
    return schemes;
  }

  private boolean isAlwaysGiven(Setting setting) {
    return cells(setting).stream().allMatch(Objects::nonNull);
  }

  private long countVaried(List<Setting> settings) {
    return settings.stream().filter(this::varies).count();
  }

  /** Numbers that were worked out from others may differ in their last digits. */
  private boolean varies(Setting setting) {
    List<@Nullable Object> cells = cells(setting);
    return cells.stream().anyMatch(cell -> !areSame(cell, cells.get(0)));
  }

  private static boolean areSame(@Nullable Object one, @Nullable Object other) {
    if (one instanceof Double a && other instanceof Double b) {
      return Math.abs(a - b) <= 1e-12 * Math.abs(a);
    }
    return Objects.equals(one, other);
  }

  private List<@Nullable Object> cells(Setting setting) {
    return values.getOrDefault(setting, List.of());
  }
}
