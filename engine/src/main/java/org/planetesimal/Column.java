package org.planetesimal;

/**
 * A column of a {@link Table}.
 *
 * @param name snake_case, with the unit last
 * @param type the class of its cells
 * @param description one sentence for the manual
 */
public record Column(String name, Type type, String description) {
  /** What a cell holds, unless it is missing. */
  public enum Type {
    /** A finite {@link Double}. */
    NUMBER,
    /** A {@link Long}. */
    INTEGER,
    /** A {@link Boolean}. */
    BOOLEAN,
    /** A {@link String}. */
    TEXT
  }
}
