package org.planetesimal.knimetests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Shows what a KNIME that has dropped some types would do, by misspelling them in our classes. */
final class ChangedKnime {
  /** The last letter of the names, or of the packages, of the view's types and the workflow's. */
  private static final Pattern DROPPED =
      Pattern.compile(
          "(org/knime/core/(?:webui/(?:pag|dat|node/por|UIExtensio|node/view/NodeVie(?!wFactory))|node/workflo))\\w");

  private ChangedKnime() {}

  static Bundle withBrokenLinks(Bundle plugin, Path folder) throws IOException {
    for (Path file : Folders.files(Folders.unzip(plugin.path(), folder), ".class")) {
      String bytes = Files.readString(file, ISO_8859_1);
      Files.writeString(file, DROPPED.matcher(bytes).replaceAll("$1X"), ISO_8859_1);
    }
    return Bundle.read(folder).orElseThrow();
  }
}
