package org.planetesimal.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Table;
import org.planetesimal.cli.csv.TableFile;
import org.planetesimal.cli.csv.TableKind;
import org.planetesimal.cli.files.Disk;
import picocli.CommandLine.Option;

/** How a command reads its table. */
final class TableOptions {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Code page of the table, such as windows-1251, if it is not Unicode.")
  private @Nullable String encoding;

  /** Returns what {@code reader} makes of the file, and names the file in every message. */
  <T> T read(
      Path file, TableKind kind, Terminal terminal, BiFunction<Table, Consumer<String>, T> reader) {
    Charset charset = charset();
    try {
      Consumer<String> notes = note -> terminal.note(file + ": " + note);
      return reader.apply(TableFile.read(file, charset, kind, notes), notes);
    } catch (IOException failure) {
      throw unreadable(file, failure);
    } catch (InvalidInputException refused) {
      throw new InvalidInputException(file + ": " + refused.getMessage(), refused);
    }
  }

  static InvalidInputException unreadable(Path file, IOException failure) {
    return new InvalidInputException(
        "Cannot read " + file + ": " + Disk.reason(failure) + ".", failure);
  }

  private @Nullable Charset charset() {
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException unknown) {
      throw new InvalidInputException(
          "--encoding is '" + encoding + "'; it must be a name such as windows-1251 or GBK.",
          unknown);
    }
  }
}
