package org.planetesimal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Detection;
import org.planetesimal.Ensemble;
import org.planetesimal.EnsembleFormat;
import org.planetesimal.Observations;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.input.ModelTable;
import org.planetesimal.internal.Release;

/** Each covers all that decides some results, so that different ones are never spliced. */
final class Digests {
  private Digests() {}

  /** Digests the models as they were read, so that saving the table another way changes nothing. */
  static String ofSweep(
      Table table, Settings base, int repeats, @Nullable Observations observations) {
    MessageDigest sha = ofProgram();
    ModelTable models = new ModelTable(table, base, observations != null);
    add(sha, base + " " + repeats);
    models.otherColumns().forEach(column -> add(sha, column.name()));
    for (ModelTable.Model model : models) {
      add(sha, model.given() + " " + model.error());
      model.otherCells().forEach(cell -> add(sha, cell == null ? "" : cell.toString()));
    }
    if (observations != null) {
      add(sha, "compared");
      observations.detections().forEach(body -> add(sha, exact(body)));
    }
    return HexFormat.of().formatHex(sha.digest());
  }

  /** Digests the bodies themselves, which a table or a saved ensemble may have given. */
  static String ofRun(Ensemble start, Settings settings) {
    MessageDigest sha = ofProgram();
    try (OutputStream out = new DigestOutputStream(OutputStream.nullOutputStream(), sha)) {
      EnsembleFormat.write(start, out);
      EnsembleFormat.writePlan(start.plan().evolve(settings), out);
    } catch (IOException nothingIsWritten) {
      throw new IllegalStateException(nothingIsWritten);
    }
    return HexFormat.of().formatHex(sha.digest());
  }

  private static MessageDigest ofProgram() {
    try {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      add(sha, Release.VERSION);
      Path program =
          Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (Files.isRegularFile(program)) {
        sha.update(Files.readAllBytes(program));
      }
      return sha;
    } catch (IOException | NoSuchAlgorithmException | URISyntaxException failure) {
      throw new IllegalStateException("Cannot identify the program", failure);
    }
  }

  /** Not toString, whose digits differ between Java versions. */
  private static String exact(Detection body) {
    Double bias = body.bias();
    Double error = body.numberError();
    return (body.measure() + " " + Double.toHexString(body.value()) + " ")
        + (bias == null ? "" : Double.toHexString(bias))
        + (" " + body.cold() + " " + body.hot() + " " + Double.toHexString(body.number()) + " ")
        + (error == null ? "" : Double.toHexString(error));
  }

  private static void add(MessageDigest sha, String text) {
    sha.update((text + "\0").getBytes(UTF_8));
  }
}
