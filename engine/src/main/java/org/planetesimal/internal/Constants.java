package org.planetesimal.internal;

/** Physical constants in SI units (CODATA 2018; IAU 2012 and 2015 nominal values). */
public final class Constants {
  public static final double G = 6.67430e-11;
  public static final double AU_M = 1.495978707e11;
  public static final double YEAR_S = 365.25 * 86400;
  public static final double SUN_KG = 1.3271244e20 / G;
  public static final double EARTH_KG = 3.986004e14 / G;
  public static final double KM_M = 1e3;

  /** One g/cm³ in kg/m³. */
  public static final double G_CM3 = 1e3;

  /** One g/cm² in kg/m². */
  public static final double G_CM2 = 10;

  private Constants() {}
}
