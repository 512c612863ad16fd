package org.planetesimal.knimetests;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor.Version;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** An OSGi bundle on disk: a jar or a folder. */
record Bundle(Path path, Attributes headers) {
  /** A comma outside quotes; version ranges have theirs inside. */
  private static final String CLAUSE_SEPARATOR = ",(?=(?:[^\"]*\"[^\"]*\")*+[^\"]*$)";

  static Optional<Bundle> read(Path path) throws IOException {
    Manifest manifest = null;
    if (Files.isRegularFile(path.resolve(JarFile.MANIFEST_NAME))) {
      try (InputStream in = Files.newInputStream(path.resolve(JarFile.MANIFEST_NAME))) {
        manifest = new Manifest(in);
      }
    } else if (Files.isRegularFile(path) && path.toString().endsWith(".jar")) {
      try (JarFile jar = new JarFile(path.toFile(), false)) {
        manifest = jar.getManifest();
      }
    }
    return Optional.ofNullable(manifest)
        .map(found -> new Bundle(path, found.getMainAttributes()))
        .filter(bundle -> !bundle.names("Bundle-SymbolicName").isEmpty());
  }

  String name() {
    return names("Bundle-SymbolicName").get(0);
  }

  String version() {
    return names("Bundle-Version").stream().findFirst().orElse("0.0.0");
  }

  Version release() {
    return Version.parse(version());
  }

  /** What a manifest header lists, without attributes and directives. */
  List<String> names(String header) {
    String value = headers.getValue(header);
    return value == null
        ? List.of()
        : Arrays.stream(value.split(CLAUSE_SEPARATOR))
            .map(clause -> clause.split(";")[0].strip())
            .toList();
  }

  /** The bundle's class path. Jars nested in a jar are unpacked below the given folder. */
  List<Path> classPath(Path scratch) throws IOException {
    List<String> entries = names("Bundle-ClassPath");
    if (entries.isEmpty() || entries.equals(List.of("."))) {
      return List.of(path);
    }
    Path root = path;
    if (!Files.isDirectory(path)) {
      root = scratch.resolve(path.getFileName());
      Folders.unzip(path, root);
    }
    List<Path> classPath = new ArrayList<>();
    for (String entry : entries) {
      classPath.add(root.resolve(entry).normalize());
    }
    return classPath;
  }
}
