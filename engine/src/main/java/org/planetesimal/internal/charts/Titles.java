package org.planetesimal.internal.charts;

import java.util.Map;
import org.planetesimal.Setting;

/** Names of columns as an axis shows them. */
final class Titles {
  /** Where the name's own words would not do. */
  private static final Map<String, String> SPECIAL =
      Map.of(
          "time_yr", "Time at the end (yr)",
          "r_max_km", "Largest radius (km)",
          "r5_km", "Radius r₅ (km)",
          "charon_count", "Bodies of 500 km or more",
          "pluto_count", "Bodies of 1000 km or more",
          "mass_mearth", "Total mass (Earths)",
          "star_mass_msun", "Star's mass (Suns)",
          "verdict", "Verdict at 100 Myr",
          "radius_km", "Starting radius (km)",
          "semi_major_axis_au", "Distance (AU)");

  private Titles() {}

  static String of(String column) {
    if (SPECIAL.containsKey(column)) {
      return SPECIAL.get(column);
    }
    String unit =
        Setting.byKey(column)
            .map(Setting::unit)
            .orElse(column.matches(".*_(yr|km|kg)") ? column.substring(column.length() - 2) : "");
    String words =
        column
            .replaceFirst("(?i)_" + unit.replace('/', '_') + "$", "")
            .replaceAll("(\\d)p(\\d)", "$1.$2")
            .replaceAll("(\\d)km", "$1 km")
            .replace('_', ' ');
    String capital = Character.toUpperCase(words.charAt(0)) + words.substring(1);
    return unit.isEmpty() ? capital : capital + " (" + unit + ")";
  }
}
