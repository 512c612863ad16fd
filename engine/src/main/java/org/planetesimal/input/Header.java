package org.planetesimal.input;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.planetesimal.internal.Unit;

/** A column's name, compared without regard to letter case, spacing and brackets. */
final class Header {
  /** A hyphen before a digit is an exponent's sign, as in "g cm-3". */
  private static final Pattern FILLER = Pattern.compile("[\\s\\h_.,:/^()\\[\\]{}]|-(?!\\d)");

  private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final int LONGEST_NAME = 100;

  private final String compact;
  private final List<String> words;

  Header(String name) {
    String start = name.substring(0, Math.min(name.length(), LONGEST_NAME));
    compact = compact(start.replace(" in ", " "));
    words =
        Arrays.stream(WORD_BREAK.split(start, -1))
            .filter(word -> !word.isEmpty())
            .map(Header::compact)
            .toList();
  }

  static String compact(String text) {
    String folded =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            // Turkish keyboards and spreadsheets change the case of i this way.
            .replace('İ', 'i')
            .replace('ı', 'i')
            .replace('−', '-')
            .toLowerCase(Locale.ROOT);
    return FILLER.matcher(folded).replaceAll("");
  }

  /** Returns the unit in which this column gives the field, NONE if it names none; else empty. */
  Optional<Unit> match(Field field) {
    for (String name : field.names()) {
      Optional<Unit> unit = unitAfter(compact(name), field.unit());
      if (unit.isPresent()) {
        return unit;
      }
    }
    return Optional.empty();
  }

  /** Tells whether this could be a slip for the field: a typo, a longer name or a shorter. */
  boolean resembles(Field field) {
    if (words.isEmpty() || words.get(0).equals("note") || words.get(0).equals("label")) {
      return false;
    }
    String name = field.names().get(0);
    String stem = compact(name);
    String own = withoutUnit(field.unit());
    int typos = stem.length() < 6 ? 1 : stem.length() < 12 ? 2 : 3;
    return distanceTo(field) <= typos
        || words.containsAll(List.of(name.split("_", -1)))
        || (words.size() > 1 && distance(words.get(0), stem) <= 1)
        || (own.length() >= 3 && stem.startsWith(own))
        || field.hints().stream().map(Header::compact).anyMatch(own::equals);
  }

  /** Returns the number of typos between this and the field's name, with or without its unit. */
  int distanceTo(Field field) {
    return Math.min(
        distance(compact, compact(field.key())),
        distance(withoutUnit(field.unit()), compact(field.names().get(0))));
  }

  private Optional<Unit> unitAfter(String name, Unit dimension) {
    if (!compact.startsWith(name)) {
      return Optional.empty();
    }
    String rest = compact.substring(name.length());
    return rest.isEmpty() ? Optional.of(Unit.NONE) : dimension.alternative(rest);
  }

  private String withoutUnit(Unit dimension) {
    return dimension.alternatives().stream()
        .map(unit -> compact(unit.symbol()))
        .filter(symbol -> compact.endsWith(symbol) && compact.length() > symbol.length())
        .map(symbol -> compact.substring(0, compact.length() - symbol.length()))
        .reduce(compact, (first, second) -> second.length() < first.length() ? second : first);
  }

  /** Counts insertions, deletions, changes and swaps of neighbours (optimal string alignment). */
  private static int distance(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1;
        cost[i][j] =
            Math.min(cost[i - 1][j - 1] + change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }
}
