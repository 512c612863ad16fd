package org.planetesimal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.planetesimal.cli.files.RunFolder;
import org.planetesimal.validation.Validation;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

@Command(
    name = "validate",
    description = "Compares the model with the paper and with exact solutions.")
final class ValidateCommand implements Callable<Integer> {
  private static final List<String> FILES = List.of("validation.html", "validation.md");

  private final Terminal terminal;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Folder for the report. Default: a new results/validation-N.")
  private @Nullable Path out;

  @Option(names = "--overwrite", description = "Replaces a report that the folder already holds.")
  private boolean overwrite;

  @Option(
      names = "--topic",
      split = ",",
      paramLabel = "NAME",
      description =
          "Runs only these parts, such as kernels, n-body or smooth. Default: all but fine-grid,"
              + " which takes an hour; all includes it.")
  private List<String> topics = List.of();

  ValidateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Validation validation = Validation.of(topics);
    Path folder = new RunFolder(out, "validation", overwrite, FILES).take();
    return validation.write(folder, terminal.out(), terminal.err())
        ? ExitCode.OK
        : ExitCode.SOFTWARE;
  }
}
