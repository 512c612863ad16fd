package org.planetesimal.cli;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.planetesimal.Ensemble;
import org.planetesimal.EnsembleFormat;
import org.planetesimal.InvalidInputException;
import org.planetesimal.cli.files.Disk;

/** Files that the user names. One that cannot be read is bad input. */
final class InputFiles {
  private InputFiles() {}

  static Ensemble ensemble(Path file) {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      return EnsembleFormat.read(in);
    } catch (IOException failure) {
      throw unreadable(file, failure);
    }
  }

  static InvalidInputException unreadable(Path file, IOException failure) {
    return new InvalidInputException(
        "Cannot read " + file + ": " + Disk.reason(failure) + ".", failure);
  }
}
