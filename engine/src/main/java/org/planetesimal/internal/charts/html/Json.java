package org.planetesimal.internal.charts.html;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.planetesimal.internal.Numbers;

/** A JSON value in ASCII without a {@code <}, so that it is safe inside a script element. */
public record Json(String text) {
  private static final int DIGITS = 6;

  public static Json number(double finite) {
    return new Json(Numbers.rounded(finite, DIGITS));
  }

  /** Gives all digits, for values that may lie very close together. */
  static Json exact(double finite) {
    return new Json(Numbers.exact(finite));
  }

  /** Gives the four digits that a page shows, many times faster than {@link #number}. */
  static Json fourDigits(double finite) {
    if (Math.abs(finite) < 1e-300) {
      return new Json("0");
    }
    int power = (int) Math.floor(StrictMath.log10(Math.abs(finite))) - 3;
    return new Json(Math.round(finite / StrictMath.pow(10, power)) + "e" + power);
  }

  /** Takes a cell of a table; true and false become strings, as all text does. */
  public static Json cell(@Nullable Object cell) {
    if (cell instanceof Double number) {
      return Double.isFinite(number) ? number(number) : cell(null);
    }
    return cell == null || cell instanceof Long
        ? new Json(String.valueOf(cell))
        : string(cell.toString());
  }

  static Json string(String value) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int index = 0; index < value.length(); index++) {
      char letter = value.charAt(index);
      if (letter < ' ' || letter > '~' || letter == '<' || letter == '"' || letter == '\\') {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(letter));
      } else {
        quoted.append(letter);
      }
    }
    return new Json(quoted.append('"').toString());
  }

  public static <T extends @Nullable Object> Json array(List<T> items, Function<T, Json> json) {
    return new Json(
        items.stream().map(json).map(Json::text).collect(Collectors.joining(",", "[", "]")));
  }

  /** Returns a string that holds this value with gzip and in Base64. */
  Json compressed() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(StandardCharsets.US_ASCII));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return string(Base64.getEncoder().encodeToString(bytes.toByteArray()));
  }

  public static Members object() {
    return new Members();
  }

  /** Collects the members of an object. */
  public static final class Members {
    private final StringJoiner members = new StringJoiner(",", "{", "}");

    public Members put(String key, Json value) {
      members.add(string(key).text() + ":" + value.text());
      return this;
    }

    public Members put(String key, String value) {
      return put(key, string(value));
    }

    public Members put(String key, boolean value) {
      return put(key, new Json(Boolean.toString(value)));
    }

    public Json build() {
      return new Json(members.toString());
    }
  }
}
