package org.planetesimal.cli.tables;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the top of a text file says of its columns.
 *
 * @param line the number of the last line that is no row, from 1; 0 if there is none
 * @param names without empty ones at the end
 * @param units one for each name if the format declares them, else none
 * @param fixed splits a row by position, or gives null to leave it to the separator
 */
record Heading(
    int line,
    Separator separator,
    List<String> names,
    List<String> units,
    Function<String, @Nullable List<String>> fixed) {

  Heading(int line, Separator separator, List<String> names, List<String> units) {
    this(line, separator, names, units, text -> null);
  }

  Heading(int line, Separator separator, List<String> names) {
    this(line, separator, names, List.of());
  }
}
