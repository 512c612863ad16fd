package org.planetesimal.knime.dialog.analysis;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import org.planetesimal.InvalidInputException;
import org.planetesimal.internal.Cells;

/** Where Growth Figure saves a PDF, which KNIME's image port cannot carry. */
public record PdfFile(Path path, boolean overwrite) {
  /** Refuses a relative path, as KNIME's working folder is no place of the user's. */
  static PdfFile of(String text, boolean overwrite) {
    String refusal =
        "pdf_file is '"
            + Cells.shown(text)
            + "'; it must be blank, or a full path that ends in .pdf.";
    try {
      Path path = Path.of(text.strip());
      if (!path.isAbsolute() || !text.strip().toLowerCase(Locale.ROOT).endsWith(".pdf")) {
        throw new InvalidInputException(refusal);
      }
      return new PdfFile(path, overwrite);
    } catch (InvalidPathException noPath) {
      throw new InvalidInputException(refusal, noPath);
    }
  }

  public void write(byte[] pdf) {
    String given = "pdf_file is '" + path + "', ";
    try {
      if (overwrite) {
        Files.write(path, pdf);
      } else {
        Files.write(path, pdf, StandardOpenOption.CREATE_NEW);
      }
    } catch (FileAlreadyExistsException exists) {
      throw new InvalidInputException(
          given + "which exists; choose another, or turn on overwrite_pdf.", exists);
    } catch (NoSuchFileException noFolder) {
      throw new InvalidInputException(given + "but there is no such folder.", noFolder);
    } catch (IOException failure) {
      throw new InvalidInputException(given + "which cannot be written: " + failure, failure);
    }
  }
}
