package org.planetesimal.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The units that a quantity may be written in. */
public enum Unit {
  NONE("none", 1, ""),
  CM("length", 0.01, "cm"),
  M("length", 1, "m"),
  KM("length", Constants.KM_M, "km"),
  AU("length", Constants.AU_M, "AU"),
  GRAM("mass", 1e-3, "g"),
  KG("mass", 1, "kg"),
  MEARTH("mass", Constants.EARTH_KG, "Mearth", "M⊕", "earthmass", "earthmasses"),
  MSUN("mass", Constants.SUN_KG, "Msun", "M☉", "solarmass", "solarmasses"),
  YR("time", 1, "yr", "year", "years", "yrs"),
  KYR("time", 1e3, "kyr"),
  MYR("time", 1e6, "Myr"),
  GYR("time", 1e9, "Gyr"),
  G_CM3("density", Constants.G_CM3, "g/cm3", "g/cc", "g cm-3"),
  KG_M3("density", 1, "kg/m3", "kg m-3"),
  G_CM2("surface density", Constants.G_CM2, "g/cm2", "g cm-2"),
  KG_M2("surface density", 1, "kg/m2", "kg m-2"),
  CM_S("speed", 0.01, "cm/s"),
  M_S("speed", 1, "m/s", "m s-1"),
  KM_S("speed", 1e3, "km/s"),
  RAD("angle", 1, "rad"),
  DEG("angle", Math.PI / 180, "deg", "°", "degrees");

  private final String dimension;
  private final double size;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
  private final List<String> spellings;

  Unit(String dimension, double size, String... spellings) {
    this.dimension = dimension;
    this.size = size;
    this.spellings = List.of(spellings);
  }

  public String symbol() {
    return spellings.get(0);
  }

  /** Returns all units of this one's dimension. */
  public List<Unit> alternatives() {
    return Arrays.stream(values()).filter(unit -> unit.dimension.equals(dimension)).toList();
  }

  /** Finds a unit of this dimension, whatever its case, spacing and exponent marks. */
  public Optional<Unit> alternative(String text) {
    String wanted = plain(text);
    return alternatives().stream()
        .filter(unit -> unit.spellings.stream().anyMatch(s -> plain(s).equals(wanted)))
        .findFirst();
  }

  /** Converts in decimal, so that 800 m is the very same double as 0.8 km. */
  public double convert(BigDecimal value, Unit target) {
    return value
        .multiply(new BigDecimal(Numbers.exact(size)))
        .divide(new BigDecimal(Numbers.exact(target.size)), MathContext.DECIMAL128)
        .doubleValue();
  }

  private static String plain(String text) {
    return text.toLowerCase(Locale.ROOT)
        .replace('³', '3')
        .replace('²', '2')
        .replaceAll("[\\s\\h_/^]", "");
  }
}
