package org.planetesimal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What a command printed and returned, and helpers for the files that it left. */
record Outcome(int code, String out, String err) {
  /** Runs the command in this process. Strings are split at spaces; paths are not. */
  static Outcome of(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.execute(
            new PrintWriter(out), new PrintWriter(err), arguments(words).toArray(String[]::new));
    return new Outcome(code, out.toString(), err.toString());
  }

  static List<String> arguments(Object... words) {
    return Arrays.stream(words)
        .flatMap(w -> w instanceof String text ? Stream.of(text.split(" ")) : Stream.of("" + w))
        .toList();
  }

  /** Returns a digest of each file in a folder, by name. */
  static Map<String, String> files(Path folder) throws IOException {
    Map<String, String> digests = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
        digests.put(file.getFileName().toString(), HexFormat.of().formatHex(digest));
      }
    } catch (NoSuchAlgorithmException everyJavaHasIt) {
      throw new IllegalStateException(everyJavaHasIt);
    }
    assertThat(digests).isNotEmpty();
    return digests;
  }

  static List<String> column(Path csv, String name) throws IOException {
    try (var rows = CsvReader.builder().ofNamedCsvRecord(csv)) {
      return rows.stream().map(row -> row.getField(name)).toList();
    }
  }

  Outcome succeeded() {
    assertThat(code).as(err).isZero();
    return this;
  }

  JsonObject json() {
    return JsonParser.parseString(succeeded().out).getAsJsonObject();
  }

  void wasRefused(String... fragments) {
    assertThat(code).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).contains("Error: ").contains(fragments).doesNotContain("Exception", "\tat ");
  }
}
