package org.planetesimal.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The units that a quantity may be written in, each with its dimension, its size and its spellings.
 * The first spelling is the symbol. Sizes are in SI units, except that times are in years.
 *
 * <p>Units libraries parse standard symbols. Users write "Myr", "earthmass" and "G_CM3", so a
 * library would need this same list.
 */
public enum Unit {
  NONE("none", 1, ""),
  UM(
      "length",
      1e-6,
      "um",
      "µm",
      "μm",
      "micron",
      "microns",
      "micrometer",
      "micrometers",
      "micrometre",
      "micrometres"),
  MM("length", 1e-3, "mm", "millimeter", "millimeters", "millimetre", "millimetres"),
  CM("length", 0.01, "cm", "centimeter", "centimeters", "centimetre", "centimetres"),
  M("length", 1, "m", "meter", "meters", "metre", "metres"),
  KM("length", Constants.KM_M, "km", "kilometer", "kilometers", "kilometre", "kilometres"),
  AU("length", Constants.AU_M, "AU"),
  GRAM("mass", 1e-3, "g", "gram", "grams"),
  KG("mass", 1, "kg", "kilogram", "kilograms"),
  MEARTH("mass", Constants.EARTH_KG, "Mearth", "M⊕", "earthmass", "earthmasses", "geoMass", "Mgeo"),
  MSUN("mass", Constants.SUN_KG, "Msun", "M☉", "solarmass", "solarmasses", "solMass"),
  YR("time", 1, "yr", "year", "years", "yrs"),
  KYR("time", 1e3, "kyr", "kyrs"),
  MYR("time", 1e6, "Myr", "Myrs"),
  GYR("time", 1e9, "Gyr", "Gyrs"),
  G_CM3("density", Constants.G_CM3, "g/cm3", "g/cc", "g cm-3", "cm-3 g"),
  KG_M3("density", 1, "kg/m3", "kg m-3", "m-3 kg"),
  G_CM2("surface density", Constants.G_CM2, "g/cm2", "g cm-2", "cm-2 g"),
  KG_M2("surface density", 1, "kg/m2", "kg m-2", "m-2 kg"),
  CM_S("speed", 0.01, "cm/s", "cm s-1"),
  M_S("speed", 1, "m/s", "m s-1"),
  KM_S("speed", 1e3, "km/s", "km s-1"),
  ERG_G("energy per mass", Constants.ERG_G, "erg/g", "erg g-1", "ergs/g"),
  J_KG("energy per mass", 1, "J/kg", "J kg-1"),
  LSUN("power", Constants.SUN_W, "Lsun", "L☉", "solLum"),
  WATT("power", 1, "W", "watt", "watts"),
  ERG_S("power", 1e-7, "erg/s", "erg s-1"),
  RAD("angle", 1, "rad", "radian", "radians"),
  DEG("angle", Math.PI / 180, "deg", "°", "degree", "degrees");

  private static final Pattern MEGAMETRE = Pattern.compile("M[mM](?!\\p{L})");
  private static final Pattern MILLIMETRE = Pattern.compile("(?<!\\p{L})mm(?!\\p{L})");

  private final String dimension;
  private final BigDecimal size;
  private final String symbol;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
  private final List<String> spellings;

  Unit(String dimension, double size, String... spellings) {
    this.dimension = dimension;
    this.size = new BigDecimal(Numbers.exact(size));
    symbol = spellings[0];
    this.spellings = Arrays.stream(spellings).map(Unit::compact).toList();
  }

  public String symbol() {
    return symbol;
  }

  /** Returns all units of this one's dimension. */
  public List<Unit> alternatives() {
    return Arrays.stream(values()).filter(unit -> unit.dimension.equals(dimension)).toList();
  }

  /** Finds a unit of this dimension, whatever its case, spacing and exponent marks. */
  public Optional<Unit> alternative(String text) {
    String wanted = compact(spelledOut(text));
    return alternatives().stream().filter(unit -> unit.spellings.contains(wanted)).findFirst();
  }

  /** Spells out mm and Mm before case is dropped, so that Mm is refused and not read as mm. */
  public static String spelledOut(String text) {
    return MILLIMETRE
        .matcher(MEGAMETRE.matcher(text).replaceAll("megametre"))
        .replaceAll("millimetre");
  }

  /** Converts in decimal, so that 800 m is the very same double as 0.8 km. */
  public double convert(BigDecimal value, Unit target) {
    return value.multiply(size).divide(target.size, MathContext.DECIMAL128).doubleValue();
  }

  /** Returns the form in which spellings are compared: "g / cm³" becomes "gcm3". */
  private static String compact(String text) {
    StringBuilder compact = new StringBuilder();
    for (char c : text.toLowerCase(Locale.ROOT).toCharArray()) {
      int raised = "⁻¹²³".indexOf(c);
      if (!Character.isWhitespace(c) && !Character.isSpaceChar(c) && "_/^.*".indexOf(c) < 0) {
        compact.append(raised < 0 ? c : "-123".charAt(raised));
      }
    }
    return compact.toString();
  }
}
