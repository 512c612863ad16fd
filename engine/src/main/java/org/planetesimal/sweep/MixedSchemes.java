package org.planetesimal.sweep;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.input.ModelTable.Model;
import org.planetesimal.internal.choices.Choices;
import org.planetesimal.internal.choices.MassScheme;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.physics.ProcessGroup;

/** Finds the sweeps in which mass_scheme auto gives some rows another scheme than the rest. */
final class MixedSchemes {
  private MixedSchemes() {}

  static Optional<String> warning(Iterable<Model> models, Settings base) {
    Map<MassScheme, List<Integer>> rows = new EnumMap<>(MassScheme.class);
    boolean automatic = false;
    for (Model model : models) {
      Settings settings = base.with(model.given());
      if (model.error() == null && ProcessGroup.COAGULATION.isIn(settings)) {
        rows.computeIfAbsent(Physics.massScheme(settings), unused -> new ArrayList<>())
            .add(model.number());
        automatic |= settings.text(Setting.MASS_SCHEME).equals(Choices.word(MassScheme.AUTO));
      }
    }
    List<Integer> moving = rows.get(MassScheme.MOVING);
    List<Integer> smooth = rows.get(MassScheme.SMOOTH);
    if (!automatic || moving == null || smooth == null) {
      return Optional.empty();
    }
    return Optional.of(
        ("With mass_scheme auto, the paper's moving scheme runs in "
                + named(moving)
                + ", and the smooth one in "
                + named(smooth))
            + ". That alone makes the smooth ones grow sooner. To compare the rows, set mass_scheme to smooth.");
  }

  private static String named(List<Integer> rows) {
    return "row " + rows.get(0) + (rows.size() > 1 ? " and " + (rows.size() - 1) + " more" : "");
  }
}
