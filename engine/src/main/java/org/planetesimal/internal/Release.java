package org.planetesimal.internal;

/** The release that this engine belongs to. Saved stages and checkpoints carry it. */
public final class Release {
  /** A test holds this equal to the build's version. */
  public static final String VERSION = "0.3.0";

  private Release() {}
}
