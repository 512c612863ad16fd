package org.planetesimal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.planetesimal.internal.Cells;
import org.planetesimal.internal.NumberList;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.Quantity;
import org.planetesimal.internal.Unit;
import org.planetesimal.internal.choices.Choices;

/** The values that a setting may take, and how they are read from text. */
sealed interface Domain {
  /** Returns the value in its one canonical spelling, or refuses it. */
  String canonical(String key, String text);

  /** Completes the sentence "It must be …". */
  String allowed();

  Column.Type type();

  default InvalidInputException refusal(String key, String text) {
    return refusal(key, text, "; it must be " + allowed() + ".");
  }

  private static InvalidInputException refusal(String key, String text, String reason) {
    return new InvalidInputException(key + " is '" + Cells.shown(text) + "'" + reason);
  }

  /** Names the comma where that is all that keeps the text from being a number. */
  private static void refuseComma(String key, String text, Unit unit) {
    String joined = text.strip().replace(",", "");
    String pointed = text.strip().replace(".", "").replace(',', '.');
    if (!text.matches(".*\\d,\\d.*") || Quantity.parse(joined, unit).isEmpty()) {
      return;
    }
    boolean grouped = text.matches("\\s*[+-]?[1-9]\\d{0,2}(,\\d{3})+(\\D.*)?");
    boolean decimal =
        text.indexOf(',') == text.lastIndexOf(',') && text.indexOf(',') > text.indexOf('.');
    List<String> advice = new ArrayList<>();
    if (decimal) {
      advice.add("a decimal point, as in " + pointed);
    }
    if (grouped) {
      advice.add("no thousands separator, as in " + joined);
    }
    if (!advice.isEmpty()) {
      throw refusal(key, text, ", which has a comma. Write " + String.join(", or ", advice) + ".");
    }
  }

  /** A number between two bounds, both included. */
  record Range(double min, double max, Unit unit) implements Domain {
    Range(double min, double max) {
      this(min, max, Unit.NONE);
    }

    void check(String key, @Nullable Double value) {
      if (value != null && !contains(value)) {
        throw refusal(key, Numbers.exact(value));
      }
    }

    boolean contains(double value) {
      return value >= min && value <= max;
    }

    @Override
    public String canonical(String key, String text) {
      OptionalDouble value = Quantity.parse(text, unit);
      if (value.isEmpty() || !contains(value.getAsDouble())) {
        refuseComma(key, text, unit);
        throw refusal(key, text);
      }
      return Numbers.exact(value.getAsDouble());
    }

    @Override
    public String allowed() {
      String bounds = "a number from " + Numbers.exact(min) + " to " + Numbers.exact(max);
      if (unit == Unit.NONE) {
        return bounds;
      }
      String units =
          unit.alternatives().stream().map(Unit::symbol).collect(Collectors.joining(", "));
      return bounds + " " + unit.symbol() + " (units: " + units + ")";
    }

    @Override
    public Column.Type type() {
      return Column.Type.NUMBER;
    }
  }

  /**
   * Where a run stops. The word "none" stands for the top of the range, which no run gets to, so
   * that a limit is a number in every table and file.
   */
  record Limit(Range range) implements Domain {
    @Override
    public String canonical(String key, String text) {
      if (Cells.isNoLimit(text)) {
        return Numbers.exact(range.max());
      }
      try {
        return range.canonical(key, text);
      } catch (InvalidInputException refused) {
        refuseComma(key, text, range.unit());
        throw (InvalidInputException) refusal(key, text).initCause(refused);
      }
    }

    @Override
    public String allowed() {
      return range.allowed() + ", or none";
    }

    @Override
    public Column.Type type() {
      return Column.Type.NUMBER;
    }
  }

  /**
   * Numbers separated by commas or semicolons; kept sorted and without repeats.
   *
   * @param usualBelow text such as 1,500 could be one number if that is below this
   */
  record Series(Range each, int longest, double usualBelow) implements Domain {
    @Override
    public String canonical(String key, String text) {
      List<String> items = NumberList.items(text);
      if (items.size() > longest) {
        throw refusal(key, text);
      }
      Consumer<String> refuse =
          doubt -> {
            throw Domain.refusal(key, text, ". " + doubt);
          };
      NumberList.doubtfulComma(text, usualBelow).ifPresent(refuse);
      List<String> values = items.stream().map(item -> each.canonical(key, item)).toList();
      NumberList.doubtfulUnit(items, each.unit()).ifPresent(refuse);
      return values.stream()
          .mapToDouble(Double::parseDouble)
          .sorted()
          .distinct()
          .mapToObj(Numbers::exact)
          .collect(Collectors.joining(", "));
    }

    @Override
    public String allowed() {
      return "at most " + longest + " values separated by commas, each " + each.allowed();
    }

    @Override
    public Column.Type type() {
      return Column.Type.TEXT;
    }
  }

  /** An integer between two bounds. Spreadsheets write 7 as 7.0, so that is read too. */
  record Whole(long min, long max) implements Domain {
    Whole() {
      this(Long.MIN_VALUE, Long.MAX_VALUE);
    }

    @Override
    public String canonical(String key, String text) {
      String decimal = text.strip().replaceFirst("[dD]", "e");
      if (!decimal.matches("[+-]?\\d{1,30}(\\.\\d{0,30})?([eE][+-]?\\d{1,3})?")) {
        refuseComma(key, text, Unit.NONE);
        throw refusal(key, text);
      }
      long value;
      try {
        value = new BigDecimal(decimal).longValueExact();
      } catch (ArithmeticException fractionalOrTooLarge) {
        throw refusal(key, text);
      }
      if (value < min || value > max) {
        throw refusal(key, text);
      }
      return Long.toString(value);
    }

    @Override
    public String allowed() {
      return min == Long.MIN_VALUE
          ? "a whole number between -9.2e18 and 9.2e18"
          : "a whole number from "
              + Numbers.exact((double) min)
              + " to "
              + Numbers.exact((double) max);
    }

    @Override
    public Column.Type type() {
      return Column.Type.INTEGER;
    }
  }

  /** On or off. */
  record Switch() implements Domain {
    @Override
    public String canonical(String key, String text) {
      return Cells.asSwitch(text).orElseThrow(() -> refusal(key, text)).toString();
    }

    @Override
    public String allowed() {
      return "true or false";
    }

    @Override
    public Column.Type type() {
      return Column.Type.BOOLEAN;
    }
  }

  /** One of a few snake_case words, in any letter case. */
  record Choice(List<String> words) implements Domain {
    Choice(Class<? extends Enum<?>> type) {
      this(Choices.words(type));
    }

    @Override
    public String canonical(String key, String text) {
      String word = text.strip().toLowerCase(Locale.ROOT).replaceAll("[-\\h]+", "_");
      if (!words.contains(word)) {
        throw refusal(key, text);
      }
      return word;
    }

    @Override
    public String allowed() {
      return "one of " + String.join(", ", words);
    }

    @Override
    public Column.Type type() {
      return Column.Type.TEXT;
    }
  }
}
