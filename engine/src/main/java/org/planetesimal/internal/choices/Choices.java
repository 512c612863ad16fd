package org.planetesimal.internal.choices;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Turns a choice into the word that users see, and back. */
public final class Choices {
  private Choices() {}

  public static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  public static List<String> words(Class<? extends Enum<?>> type) {
    return Arrays.stream(type.getEnumConstants()).map(Choices::word).toList();
  }

  /** Reads a word that a setting has accepted. */
  public static <T extends Enum<T>> T of(Class<T> type, String word) {
    return Enum.valueOf(type, word.toUpperCase(Locale.ROOT));
  }
}
