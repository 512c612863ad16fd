package org.planetesimal.knimetests.inside;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * The Eclipse application that runs JUnit inside KNIME. Its arguments are a folder and test
 * classes. Each test leaves a file in the folder: a line with its name, one with its status, then
 * details.
 */
public final class Runner implements IApplication, TestExecutionListener {
  private Path reports;
  private int reportCount;

  @Override
  public Object start(IApplicationContext context) throws Exception {
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    reports = Path.of(arguments[0]);
    context.applicationRunning();

    LauncherDiscoveryRequestBuilder request =
        LauncherDiscoveryRequestBuilder.request()
            .configurationParameter("junit.jupiter.execution.timeout.default", "5 m");
    for (String name : arguments[1].split(",")) {
      request.selectors(selectClass(Class.forName(getClass().getPackageName() + "." + name)));
    }
    LauncherConfig config =
        LauncherConfig.builder()
            .enableTestEngineAutoRegistration(false)
            .addTestEngines(new JupiterTestEngine())
            .build();
    LauncherFactory.create(config).execute(request.build(), this);
    return EXIT_OK;
  }

  @Override
  public void stop() {}

  @Override
  public void executionStarted(TestIdentifier test) {
    System.out.println("--- " + name(test));
  }

  @Override
  public void executionSkipped(TestIdentifier test, String reason) {
    report(test, TestExecutionResult.Status.ABORTED, reason);
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    if (test.isTest() || result.getThrowable().isPresent()) {
      StringWriter details = new StringWriter();
      result.getThrowable().ifPresent(cause -> cause.printStackTrace(new PrintWriter(details)));
      String ownFrames =
          details
              .toString()
              .replaceAll("(?m)^\\s+at (org\\.junit|java\\.base|org\\.eclipse).*\\R", "");
      report(test, result.getStatus(), ownFrames);
    }
  }

  private void report(TestIdentifier test, TestExecutionResult.Status status, String details) {
    Path file = reports.resolve(String.format(Locale.ROOT, "%04d.txt", reportCount++));
    try {
      Files.writeString(file, name(test) + "\n" + status + "\n" + details);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String name(TestIdentifier test) {
    String shown = test.getDisplayName().replaceAll("\\s+", " ");
    if (test.getSource().orElse(null) instanceof MethodSource method) {
      String name = method.getJavaClass().getSimpleName() + "." + method.getMethodName();
      return shown.startsWith(method.getMethodName()) ? name : name + " " + shown;
    }
    return shown;
  }
}
