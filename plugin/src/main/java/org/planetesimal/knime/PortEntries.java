package org.planetesimal.knime;

import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** The one entry in each of the zip streams that KNIME gives a port to store itself in. */
final class PortEntries {
  private PortEntries() {}

  static void begin(ZipOutputStream out, String name) throws IOException {
    out.putNextEntry(new ZipEntry(name));
  }

  /** Returns the first entry with one of the names. A later release may add others. */
  static String find(ZipInputStream in, String... names) throws IOException {
    for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
      if (List.of(names).contains(entry.getName())) {
        return entry.getName();
      }
    }
    throw new IOException(
        "The saved ensemble is truncated or altered: '" + names[0] + "' is missing.");
  }
}
