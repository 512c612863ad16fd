package org.planetesimal.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Named values: text, a long, doubles, or a list of further fields. Names make room for new ones.
 */
public final class Fields {
  final Map<String, Object> values = new LinkedHashMap<>();

  public Fields putText(String name, String text) {
    values.put(name, text);
    return this;
  }

  public Fields putLong(String name, long value) {
    values.put(name, value);
    return this;
  }

  public Fields putDoubles(String name, double... numbers) {
    values.put(name, numbers);
    return this;
  }

  public Fields putList(String name, List<Fields> items) {
    values.put(name, items.toArray(new Fields[0]));
    return this;
  }

  public Fields putOne(String name, Fields item) {
    return putList(name, List.of(item));
  }

  public Set<String> names() {
    return values.keySet();
  }

  public String text(String name) throws IOException {
    return get(name, String.class);
  }

  public long whole(String name) throws IOException {
    return get(name, Long.class);
  }

  /** Returns numbers, which must all lie between two bounds. */
  public double[] doubles(String name, double min, double max) throws IOException {
    double[] numbers = get(name, double[].class);
    for (double number : numbers) {
      require(number >= min && number <= max, name);
    }
    return numbers;
  }

  public double number(String name, double min, double max) throws IOException {
    double[] numbers = doubles(name, min, max);
    require(numbers.length == 1, name);
    return numbers[0];
  }

  /** Returns numbers without bounds, as for a checkpoint, which this release wrote and signed. */
  public double[] doubles(String name) throws IOException {
    return get(name, double[].class);
  }

  public double number(String name) throws IOException {
    return number(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Fills an array that must have the length of the saved one. */
  public void fill(String name, double[] into) throws IOException {
    double[] saved = doubles(name);
    require(saved.length == into.length, name);
    System.arraycopy(saved, 0, into, 0, saved.length);
  }

  public Fields one(String name) throws IOException {
    Fields[] items = get(name, Fields[].class);
    require(items.length == 1, name);
    return items[0];
  }

  /** Reads one item of a list. */
  public interface Reader<T> {
    T read(Fields item) throws IOException;
  }

  public <T> List<T> list(String name, Reader<T> reader) throws IOException {
    List<T> items = new ArrayList<>();
    for (Fields item : get(name, Fields[].class)) {
      items.add(reader.read(item));
    }
    return items;
  }

  /** Refuses content that passed the checksum and still cannot be right. */
  public static void require(boolean condition, String name) throws IOException {
    if (!condition) {
      throw Envelope.altered("its field '" + name + "' is missing or impossible");
    }
  }

  private <T> T get(String name, Class<T> type) throws IOException {
    require(type.isInstance(values.get(name)), name);
    return Objects.requireNonNull(type.cast(values.get(name)));
  }
}
