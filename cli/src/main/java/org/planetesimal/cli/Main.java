package org.planetesimal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.planetesimal.InvalidInputException;
import org.planetesimal.cli.files.Disk;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point, which turns every failure into a message and an exit code. */
@Command(
    name = "planetesimal",
    description = "Simulates how small bodies grow into planets (Kenyon and Luu 1998).",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100)
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(execute(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
  }

  static int execute(PrintWriter out, PrintWriter err, String... args) {
    Terminal terminal = new Terminal(out, err);
    try {
      int code = commandLine(terminal, args).setOut(out).setErr(err).execute(args);
      if (out.checkError() && code == ExitCode.OK) {
        terminal.error("Cannot write to standard output.");
        return ExitCode.SOFTWARE;
      }
      return code;
    } catch (OutOfMemoryError tooLarge) {
      terminal.error("Out of memory. Give Java more, as in JAVA_OPTS=-Xmx4g.");
      return ExitCode.SOFTWARE;
    } finally {
      err.flush();
    }
  }

  /** Builds only the subcommand that the arguments name, if they do, since each takes time. */
  static CommandLine commandLine(Terminal terminal, String... args) {
    Map<String, Supplier<CommandLine>> commands = new LinkedHashMap<>();
    commands.put("run", () -> withSettings(new RunCommand(terminal)));
    commands.put("sweep", () -> withSettings(new SweepCommand(terminal)));
    commands.put("validate", () -> new CommandLine(new ValidateCommand(terminal)));
    commands.put("figure", () -> FigureCommand.commandLine(terminal));
    if (args.length > 0 && commands.containsKey(args[0])) {
      commands.keySet().retainAll(List.of(args[0]));
    }
    CommandLine main = new CommandLine(new Main());
    commands.values().forEach(command -> main.addSubcommand(command.get()));
    return main.registerConverter(Path.class, HomePaths::of)
        .setExpandAtFiles(false)
        .setUsageHelpLongOptionsMaxWidth(32)
        .setParameterExceptionHandler((misuse, given) -> explain(misuse, terminal))
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> explainFailure(failure, command, terminal));
  }

  static String version() {
    return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "dev");
  }

  private static CommandLine withSettings(Object command) {
    CommandLine line = new CommandLine(command);
    SettingFlags.addTo(line.getCommandSpec());
    line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, SettingsHelp::options);
    return line;
  }

  private static int explain(ParameterException misuse, Terminal terminal) {
    CommandLine command = misuse.getCommandLine();
    terminal.error(String.valueOf(misuse.getMessage()));
    if (command.getParent() == null) {
      command.usage(command.getErr());
    } else {
      UnmatchedArgumentException.printSuggestions(misuse, command.getErr());
      terminal.note("See: " + command.getCommandSpec().qualifiedName() + " --help");
    }
    return ExitCode.USAGE;
  }

  private static int explainFailure(Exception failure, CommandLine command, Terminal terminal)
      throws Exception {
    if (failure instanceof InvalidInputException refused) {
      terminal.error(SettingFlags.explain(refused, command.getCommandSpec()));
      return ExitCode.USAGE;
    }
    Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
    if (cause instanceof IOException unwritable) {
      terminal.error(
          "Cannot write the results: " + Disk.reason(unwritable) + ". Earlier ones are kept.");
      return ExitCode.SOFTWARE;
    }
    // A fault of the program, whose stack trace belongs in a bug report.
    throw failure;
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), true);
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"planetesimal " + version()};
    }
  }
}
