package org.planetesimal.knimetests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Starts an installation's bundles, and some more, without a window. Configuration, workspace, home
 * and temporary files all lie in one folder, so the installation stays as it is.
 */
record Launcher(Installation knime, Path folder, List<Bundle> extraBundles) {
  private static final int PATIENCE_MINUTES = 20;
  private static final String CONFIGURATOR = "org.eclipse.equinox.simpleconfigurator";

  /** The services that must run before an application, with their start levels. */
  private static final Map<String, Integer> STARTED =
      Map.of(
          CONFIGURATOR,
          1,
          "org.apache.felix.scr",
          2,
          "org.apache.aries.spifly.dynamic.bundle",
          2,
          "org.eclipse.equinox.common",
          2,
          "org.eclipse.equinox.event",
          2,
          "org.eclipse.core.runtime",
          4);

  /** Runs an Eclipse application to its end, and fails unless it exits with 0. */
  void run(Path java, List<String> javaOptions, String application, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(withoutNetwork());
    command.add(java.toString());
    command.addAll(knime.moduleOptions());
    command.addAll(isolation());
    command.addAll(javaOptions);
    command.addAll(List.of("-jar", knime.bundle("org.eclipse.equinox.launcher").path().toString()));
    command.addAll(List.of("-nosplash", "-consoleLog", "-application", application));
    command.addAll(List.of("-configuration", configuration().toString()));
    command.addAll(List.of("-data", workspace().toString()));
    command.addAll(List.of(arguments));

    Map<Path, FileTime> untouched = knime.modificationTimes();
    Path log = folder.resolve("console.log");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      boolean ended = process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
      assertThat(ended).as("%s ends; see %s", application, log).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue())
        .as("exit code of %s; %s ends with%n%s", application, log, tail(log))
        .isZero();
    assertThat(knime.modificationTimes()).as("files of the installation").isEqualTo(untouched);
  }

  private List<String> isolation() throws IOException {
    return List.of(
        "-Xmx2g",
        // A short life is cheaper without the optimising compiler.
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        "-Djava.awt.headless=true",
        "-Dknime.globaltimer.disable=true",
        // KNIME writes this name into every workflow that it saves.
        "-Duser.name=Planetesimal",
        "-Duser.home=" + Files.createDirectories(folder.resolve("home")),
        "-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")));
  }

  private Path configuration() throws IOException {
    Path configuration = folder.resolve("configuration");
    Path list = configuration.resolve(Installation.BUNDLE_LIST);
    Files.createDirectories(list.getParent());
    Stream<String> lines =
        Stream.concat(knime.bundles().stream(), extraBundles.stream()).map(Launcher::listed);
    Files.write(list, Stream.concat(Stream.of("#encoding=UTF-8", "#version=1"), lines).toList());

    Properties config = new Properties();
    config.put("osgi.install.area", "file:" + knime.home());
    config.put("osgi.framework", "file:" + knime.bundle("org.eclipse.osgi").path());
    // p2 needs this part of the framework.
    knime
        .newest("org.eclipse.osgi.compatibility.state")
        .ifPresent(
            state ->
                config.put(
                    "osgi.framework.extensions", "reference:file:" + state.path().getFileName()));
    config.put("osgi.bundles", "reference:file:" + knime.bundle(CONFIGURATOR).path() + "@1:start");
    config.put("osgi.bundles.defaultStartLevel", "4");
    config.put("osgi.configuration.cascaded", "false");
    config.put(CONFIGURATOR + ".configUrl", "file:" + Installation.BUNDLE_LIST);
    config.put("eclipse.p2.data.area", "@config.dir/../p2");
    try (OutputStream out = Files.newOutputStream(configuration.resolve("config.ini"))) {
      config.store(out, null);
    }
    return configuration;
  }

  private static String listed(Bundle bundle) {
    return String.join(
        ",",
        bundle.name(),
        bundle.version(),
        bundle.path().toFile().toURI().toString().replace(",", "%2C"),
        STARTED.getOrDefault(bundle.name(), 4).toString(),
        Boolean.toString(STARTED.containsKey(bundle.name())));
  }

  /** Without a window, KNIME sends usage statistics unless its workspace says no. */
  private Path workspace() throws IOException {
    Path workspace = folder.resolve("workspace");
    Path settings = workspace.resolve(".metadata/.plugins/org.eclipse.core.runtime/.settings");
    Files.write(
        Files.createDirectories(settings).resolve("org.knime.workbench.core.prefs"),
        List.of(
            "eclipse.preferences.version=1",
            "knime.askedToSendStatistics=true",
            "knime.sendAnonymousStatistics=false"));
    return workspace;
  }

  /** A command prefix that takes the network away, on systems that allow it. */
  private static List<String> withoutNetwork() throws InterruptedException {
    try {
      Process probe = new ProcessBuilder("unshare", "-n", "true").start();
      return probe.waitFor() == 0 ? List.of("unshare", "-n") : List.of();
    } catch (IOException noSuchProgram) {
      return List.of();
    }
  }

  private static String tail(Path log) throws IOException {
    String text = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    return text.substring(Math.max(0, text.length() - 6000));
  }
}
