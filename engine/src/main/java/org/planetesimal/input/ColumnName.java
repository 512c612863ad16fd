package org.planetesimal.input;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.planetesimal.internal.Logarithm;
import org.planetesimal.internal.Unit;

/**
 * A column's name, compared without regard to letter case, spacing and brackets. A logarithm is
 * kept apart, so that "log10(D/km)" is compared as "D/km".
 */
final class ColumnName {
  /** A hyphen before a digit is an exponent's sign, as in "g cm-3". */
  private static final Pattern IGNORED = Pattern.compile("[\\s\\h_.,:/^*()\\[\\]{}]|-(?!\\d)");

  private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern WITH_BRACKETS = Pattern.compile("(.+)[(\\[]([^(\\[]+)[)\\]]\\s*");

  /** Words that add nothing to a qualifier, as in "radius left edge". */
  private static final Pattern EDGE = Pattern.compile("edges?|bins?|bound|limit");

  private static final int LONGEST_NAME = 100;

  private final Logarithm logarithm;
  private final String compact;
  private final List<String> words;

  /** The compact name before its brackets, and what they hold: "radius" and "km", or "". */
  private final String stem;

  private final String bracketed;

  ColumnName(String name) {
    String written = name.substring(0, Math.min(name.length(), LONGEST_NAME));
    logarithm = Logarithm.in(written);
    String start = Logarithm.removedFrom(written);
    String withoutIn = start.replace(" in ", " ");
    compact = compact(withoutIn);
    Matcher parts = WITH_BRACKETS.matcher(withoutIn);
    stem = parts.matches() ? compact(parts.group(1)) : compact;
    bracketed = parts.matches() ? compact(parts.group(2)) : "";
    words =
        Arrays.stream(WORD_BREAK.split(start, -1))
            .filter(word -> !word.isEmpty())
            .map(ColumnName::compact)
            .toList();
  }

  /** Returns the form in which names are compared: "Radius (km)" becomes "radiuskm". */
  static String compact(String text) {
    String folded =
        Normalizer.normalize(Unit.spelledOut(text), Normalizer.Form.NFKC)
            // Turkish keyboards and spreadsheets change the case of i this way.
            .replace('İ', 'i')
            .replace('ı', 'i')
            .replace('−', '-')
            .toLowerCase(Locale.ROOT);
    return IGNORED.matcher(folded).replaceAll("");
  }

  Logarithm logarithm() {
    return logarithm;
  }

  /** Returns the unit in which this column gives the field, NONE if it names none; else empty. */
  Optional<Unit> match(Field field) {
    if (logarithm == Logarithm.NONE) {
      return matchIgnoringLogarithm(field);
    }
    boolean readable = logarithm != Logarithm.UNKNOWN && field.kind() == Field.Kind.NUMBER;
    // The cells of a logarithm cannot carry the unit, so the name must.
    return matchIgnoringLogarithm(field)
        .filter(unit -> readable && (unit != Unit.NONE || field.unit() == Unit.NONE));
  }

  /** Tells whether this is a logarithm of the field that lacks its unit or a known base. */
  boolean isUnreadableLogarithmOf(Field field) {
    return logarithm != Logarithm.NONE
        && field.kind() == Field.Kind.NUMBER
        && match(field).isEmpty()
        && (matchIgnoringLogarithm(field).isPresent() || field.symbols().contains(compact));
  }

  /**
   * A file may repeat a name's unit in brackets. That is tried first, or "radius_m (m)" would run
   * together as millimetres.
   */
  private Optional<Unit> matchIgnoringLogarithm(Field field) {
    Optional<Unit> beforeBrackets = bracketed.isEmpty() ? Optional.empty() : match(stem, field);
    return beforeBrackets
        .filter(unit -> unit.alternative(bracketed).equals(Optional.of(unit)))
        .or(() -> match(compact, field));
  }

  /** Matches the name without its brackets, unless they show a magnitude, as in "i (mag)". */
  Optional<Unit> matchBeforeBrackets(Field field) {
    return bracketed.isEmpty() || bracketed.equals("mag") ? Optional.empty() : match(stem, field);
  }

  /** Tests the name in lower case, without spacing and without a unit in brackets. */
  boolean isNamed(Pattern name) {
    return name.matcher(stem).matches();
  }

  /** Tests the name in lower case and without spacing, with any unit at its end. */
  boolean isNamedWithUnit(Pattern name) {
    return name.matcher(compact).matches();
  }

  /** Tells whether the user has marked the column as not to be read. */
  boolean isNote() {
    return words.isEmpty() || words.get(0).equals("note") || words.get(0).equals("label");
  }

  boolean hasWord(Pattern word) {
    return words.stream().anyMatch(word.asMatchPredicate());
  }

  /** Tells whether this may be a typo for the field's name, or a longer or shorter form. */
  boolean resembles(Field field) {
    if (isNote()) {
      return false;
    }
    String meant = compact(field.names().get(0));
    String own = withoutUnit(field.unit());
    int allowedTypos = meant.length() < 6 ? 1 : meant.length() < 12 ? 2 : 3;
    return typosFrom(field) <= allowedTypos
        || hasAllWordsOf(field)
        || (words.size() > 1 && editDistance(words.get(0), meant) <= 1)
        || (own.length() >= 3 && meant.startsWith(own))
        || field.doubtfulNames().stream().map(ColumnName::compact).anyMatch(own::equals);
  }

  /** Orders fields by how likely each is to have been meant. */
  Comparator<Field> likeliestFirst() {
    return Comparator.comparing((Field field) -> !hasAllWordsOf(field))
        .thenComparing(this::typosFrom);
  }

  /** Returns the number of typos between this and the field's name, with or without its unit. */
  int typosFrom(Field field) {
    return Math.min(
        editDistance(compact, compact(field.key())),
        editDistance(withoutUnit(field.unit()), compact(field.names().get(0))));
  }

  private boolean hasAllWordsOf(Field field) {
    return words.containsAll(List.of(field.names().get(0).split("_", -1)));
  }

  private Optional<Unit> match(String text, Field field) {
    if (field.qualifiers().isEmpty()) {
      return matchWhole(text, field);
    }
    String plain = EDGE.matcher(text).replaceAll("");
    return field.qualifiers().stream()
        .filter(plain::contains)
        .flatMap(qualifier -> matchWhole(plain.replaceFirst(qualifier, ""), field).stream())
        .findFirst();
  }

  private Optional<Unit> matchWhole(String text, Field field) {
    // A symbol is a word of its own: h_m_s is a speed, and hms is not. Dkm has no other meaning.
    boolean split = words.size() > 1;
    return Stream.concat(
            unitsAfter(text, field.names(), field.unit()),
            unitsAfter(text, field.symbols(), field.unit())
                .filter(unit -> unit == Unit.KM || (split && unit != Unit.NONE)))
        .findFirst();
  }

  private static Stream<Unit> unitsAfter(String text, List<String> names, Unit dimension) {
    return names.stream()
        .map(name -> name.replace("_", ""))
        .filter(text::startsWith)
        .map(name -> text.substring(name.length()))
        .flatMap(
            rest -> rest.isEmpty() ? Stream.of(Unit.NONE) : dimension.alternative(rest).stream());
  }

  private String withoutUnit(Unit dimension) {
    return dimension.alternatives().stream()
        .map(unit -> compact(unit.symbol()))
        .filter(symbol -> compact.endsWith(symbol) && compact.length() > symbol.length())
        .map(symbol -> compact.substring(0, compact.length() - symbol.length()))
        .reduce(compact, (first, second) -> second.length() < first.length() ? second : first);
  }

  /** Counts insertions, deletions, changes and swaps of neighbours (optimal string alignment). */
  private static int editDistance(String from, String to) {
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
