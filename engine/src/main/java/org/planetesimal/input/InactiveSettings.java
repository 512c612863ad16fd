package org.planetesimal.input;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.planetesimal.Setting;
import org.planetesimal.Settings;

/**
 * Finds the settings of features that a sweep does not use. Tables written before those features
 * may have columns of their own, such as "material" or "albedo", which must go on passing through.
 *
 * <p>This is coarser than {@code Condition}, which judges one whole model. Here no row is known
 * yet, and a column must be a setting if any row could use it.
 */
final class InactiveSettings {
  /** Inactive settings whose keys a user may well have chosen. No other key is an everyday word. */
  static final Set<Setting> EVERYDAY_WORDS =
      Set.of(
          Setting.MATERIAL,
          Setting.STRENGTH_ERG_G,
          Setting.STAR_LUMINOSITY_LSUN,
          Setting.ALBEDO,
          Setting.POPULATION,
          Setting.COUPLING,
          Setting.EDGES);

  private static final List<Setting> OF_DISCS =
      List.of(
          Setting.INNER_EDGE_AU,
          Setting.OUTER_EDGE_AU,
          Setting.SURFACE_DENSITY_SLOPE,
          Setting.COUPLING,
          Setting.EDGES,
          Setting.UNTIL_ANNULI);

  private InactiveSettings() {}

  /** Returns each such setting with the reason. {@code varied} tells which are columns. */
  static Map<Setting, String> in(Settings base, boolean compared, Predicate<Setting> varied) {
    Predicate<Setting> chosen =
        setting -> varied.test(setting) || !base.text(setting).equals(setting.defaultText());
    Map<Setting, String> inactive = new EnumMap<>(Setting.class);
    if (!chosen.test(Setting.FRAGMENTATION)) {
      of(Setting.Group.FRAGMENTATION).forEach(one -> inactive.put(one, "fragmentation is off"));
      inactive.remove(Setting.FRAGMENTATION);
      if (!chosen.test(Setting.DRAG_LAW)) {
        inactive.put(Setting.STAR_LUMINOSITY_LSUN, "neither fragmentation nor drag_law is chosen");
      }
    }
    if (!compared) {
      of(Setting.Group.COMPARISON).forEach(one -> inactive.put(one, "nothing is compared"));
    }
    if (!chosen.test(Setting.ANNULI) && !varied.test(Setting.PRESET)) {
      OF_DISCS.forEach(one -> inactive.put(one, "there is one annulus"));
    }
    return inactive;
  }

  private static List<Setting> of(Setting.Group group) {
    return Arrays.stream(Setting.values()).filter(setting -> setting.group() == group).toList();
  }
}
