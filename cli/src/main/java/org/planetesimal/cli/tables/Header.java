package org.planetesimal.cli.tables;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the top of a text file says of its columns.
 *
 * @param line the number of the header's last line, from 1; 0 if the file has only rows
 * @param names without empty ones at the end
 * @param units one for each name if the format declares them, else none
 * @param splitByPosition for columns of fixed width; gives null to leave a row to the separator
 */
record Header(
    int line,
    Separator separator,
    List<String> names,
    List<String> units,
    Function<String, @Nullable List<String>> splitByPosition) {

  Header(int line, Separator separator, List<String> names, List<String> units) {
    this(line, separator, names, units, text -> null);
  }

  Header(int line, Separator separator, List<String> names) {
    this(line, separator, names, List.of());
  }

  Header splitBy(Function<String, @Nullable List<String>> byPosition) {
    return new Header(line, separator, names, units, byPosition);
  }
}
