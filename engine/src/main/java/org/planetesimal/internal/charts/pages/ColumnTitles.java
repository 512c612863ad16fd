package org.planetesimal.internal.charts.pages;

import static java.util.Map.entry;

import java.util.Map;
import org.planetesimal.Setting;

/** Names of columns as an axis shows them. */
final class ColumnTitles {
  /** Titles that cannot be made from the column's name. */
  private static final Map<String, String> SPECIAL =
      Map.ofEntries(
          entry("time_yr", "Time at the end (yr)"),
          entry("r_max_km", "Largest radius (km)"),
          entry("r5_km", "Radius r₅ (km)"),
          entry("charon_count", "Bodies of 500 km or more"),
          entry("pluto_count", "Bodies of 1000 km or more"),
          entry("mass_mearth", "Total mass (Earths)"),
          entry("star_mass_msun", "Star's mass (Suns)"),
          entry("verdict", "Verdict at 100 Myr"),
          entry("radius_km", "Starting radius (km)"),
          entry("semi_major_axis_au", "Distance (AU)"),
          entry("chi_square", "χ²"),
          entry("initial_r_max_km", "Largest radius at the start (km)"),
          entry("impact_speed_m_s", "Impact speed (m/s)"),
          entry("fractional_luminosity", "Dust at the end, of the star's light"),
          entry("peak_fractional_luminosity", "Dust at its brightest, of the star's light"),
          entry("dust_kg", "Ground to dust (kg)"));

  private ColumnTitles() {}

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
