package org.planetesimal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import picocli.CommandLine.TypeConversionException;

/** Expands the ~ that a shell leaves alone, as in --out=~/x or between quotes. */
final class HomePaths {
  private HomePaths() {}

  static Path of(String text) {
    Path path = Path.of(text);
    if (!text.startsWith("~")) {
      return path;
    }
    Path first = path.getName(0);
    if (first.toString().equals("~")) {
      String home =
          Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
      return Path.of(home).resolve(first.relativize(path));
    }
    if (path.getNameCount() > 1 && !Files.exists(first)) {
      throw new TypeConversionException(
          "'" + text + "' begins with a user's name; give the full path, or put ./ before it.");
    }
    return path;
  }
}
