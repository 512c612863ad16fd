package org.planetesimal.knime;

import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** The one entry in each of the zip streams that KNIME gives a port to store itself in. */
final class PortEntries {
  private PortEntries() {}

  static void begin(ZipOutputStream out, String name) throws IOException {
    out.putNextEntry(new ZipEntry(name));
  }

  /** Skips other entries, which a later release may add. */
  static void find(ZipInputStream in, String name) throws IOException {
    for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
      if (entry.getName().equals(name)) {
        return;
      }
    }
    throw new IOException("The saved ensemble is truncated or altered: '" + name + "' is missing.");
  }
}
