package org.planetesimal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Ensemble;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Observations;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.charts.Figure;
import org.planetesimal.cli.files.RunFolder;
import org.planetesimal.internal.Quantity;
import org.planetesimal.internal.Unit;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "figure",
    description = "Draws a chart of one saved run, or of several together, as SVG, PNG or PDF.")
final class FigureCommand implements Callable<Integer> {
  private static final String SAVED = "final.ensemble";
  private static final List<Setting> COMPARISON =
      Arrays.stream(Setting.values()).filter(s -> s.group() == Setting.Group.COMPARISON).toList();

  private final Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "RUN",
      description = "A folder that run wrote, or a saved ensemble.")
  private List<Path> runs = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "The image, ending in .svg, .png or .pdf.")
  private Path out = Path.of("");

  @Option(names = "--overwrite", description = "Replaces that file if it exists.")
  private boolean overwrite;

  @Option(
      names = "--chart",
      paramLabel = "NAME",
      description =
          "Against radius: sizes (the default), mass, velocities or erosion. Against time: growth,"
              + " velocity_history, runaway, mass_budget or dust_brightness. Of a disc: radius_map,"
              + " density_map or brightness_map. With --compare-with: comparison (the default),"
              + " comparison_magnitude or comparison_bins.")
  private @Nullable String chart;

  @Option(
      names = "--label",
      paramLabel = "TEXT",
      description = "A run's name in the legend; give one for each. Default: its folder or file.")
  private List<String> labels = new ArrayList<>();

  @Option(names = "--title", paramLabel = "TEXT", description = "A title. Default: none.")
  private String title = "";

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "Width and height in pixels. Default: ${DEFAULT-VALUE}.")
  private String size = Figure.DEFAULT_WIDTH_PX + "x" + Figure.DEFAULT_HEIGHT_PX;

  @Mixin private AxisOptions axes = new AxisOptions();

  @Option(
      names = "--annulus",
      paramLabel = "K",
      description = "One annulus of a disc, from 0. Default: the whole disc.")
  private @Nullable Integer annulus;

  @Option(
      names = "--time",
      paramLabel = "yr",
      description = "Draws only the snapshot nearest to this time, in a chart without a time axis.")
  private @Nullable String time;

  @Mixin private CompareOption compare = new CompareOption();
  @Mixin private TableOptions tableOptions = new TableOptions();

  @SuppressWarnings("NullAway.Init") // picocli sets it
  @Spec
  private CommandSpec spec;

  private FigureCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Returns the command, with the flags of a comparison. */
  static CommandLine commandLine(Terminal terminal) {
    CommandLine line = new CommandLine(new FigureCommand(terminal));
    SettingFlags.addTo(line.getCommandSpec(), COMPARISON);
    return line;
  }

  @Override
  public Integer call() throws IOException {
    // A DISPLAY that cannot be reached, as in a batch job, must not matter.
    System.setProperty("java.awt.headless", "true");
    Figure.Format format = format();
    Figure.Kind kind = kind();
    Figure figure = axes.applyTo(compared(sized(narrowed(overlay(kind))), kind), kind, terminal);
    byte[] image = figure.withTitle(title).draw(format);
    figure.warnings().forEach(terminal::warning);
    String name = name(out);
    Path folder = Objects.requireNonNullElse(out.getParent(), Path.of("."));
    new RunFolder(folder, "figure", overwrite, List.of(name))
        .save(Map.of(name, stream -> stream.write(image)));
    terminal.out().println("The figure is in " + out);
    return ExitCode.OK;
  }

  private Figure overlay(Figure.Kind kind) {
    if (!labels.isEmpty() && labels.size() != runs.size()) {
      throw new InvalidInputException(
          ("There are " + labels.size() + " of --label for " + runs.size() + " runs; ")
              + "give one for each run, or none.");
    }
    Figure figure = Figure.of(kind, label(0), read(runs.get(0)));
    for (int index = 1; index < runs.size(); index++) {
      figure = figure.and(label(index), read(runs.get(index)));
    }
    return figure;
  }

  private Figure compared(Figure figure, Figure.Kind kind) {
    Settings flags = compare.addTo(SettingFlags.given(spec));
    if (!compare.isFile()) {
      tableOptions.warnIfGiven(terminal);
    }
    Observations observations = compare.read(tableOptions, terminal);
    if (observations != null) {
      if (time != null && flags.isGiven(Setting.COMPARE_TIME_YR)) {
        throw new InvalidInputException("--time and --compare-time are the same here; give one.");
      }
      return figure.withObservations(observations, flags);
    }
    if (kind.isComparison()) {
      throw new InvalidInputException(
          "--chart is '" + chart + "', which needs --compare-with: cold, hot or a file.");
    }
    COMPARISON.stream()
        .filter(flags::isGiven)
        .map(SettingFlags::flag)
        .forEach(flag -> terminal.warning(flag + " has no effect without --compare-with."));
    return figure;
  }

  private Figure narrowed(Figure whole) {
    Figure figure = annulus == null ? whole : whole.withAnnulus(annulus);
    if (time == null) {
      return figure;
    }
    String refusal = "--time is '" + time + "'; it must be a time, such as 3e7 or 30Myr.";
    return figure.withTime(
        Quantity.parse(time, Unit.YR).orElseThrow(() -> new InvalidInputException(refusal)));
  }

  private String label(int index) {
    if (!labels.isEmpty()) {
      return labels.get(index);
    }
    Path run = runs.get(index).toAbsolutePath().normalize();
    Path named = name(run).equals(SAVED) ? Objects.requireNonNull(run.getParent()) : run;
    return runs.size() == 1 ? "" : name(named).replaceFirst("\\.ensemble$", "");
  }

  private Ensemble read(Path run) {
    Path file = Files.isDirectory(run) ? run.resolve(SAVED) : run;
    Ensemble ensemble = InputFiles.ensemble(file);
    ensemble.warnings().forEach(warning -> terminal.warning(run + ": " + warning));
    return ensemble;
  }

  private Figure.Kind kind() {
    if (chart == null) {
      return compare.isGiven() ? Figure.Kind.COMPARISON : Figure.Kind.SIZES;
    }
    for (Figure.Kind kind : Figure.Kind.values()) {
      if (kind.name().equalsIgnoreCase(chart.replace('-', '_'))) {
        return kind;
      }
    }
    String allowed =
        Arrays.stream(Figure.Kind.values())
            .map(kind -> kind.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(", "));
    throw new InvalidInputException(
        "--chart is '" + chart + "'; it must be one of " + allowed + ".");
  }

  private Figure.Format format() {
    for (Figure.Format format : Figure.Format.values()) {
      if (name(out).toUpperCase(Locale.ROOT).endsWith("." + format)) {
        return format;
      }
    }
    throw new InvalidInputException("--out is '" + out + "'; it must end in .svg, .png or .pdf.");
  }

  private Figure sized(Figure figure) {
    if (!size.matches("[0-9]{1,9}[xX×][0-9]{1,9}")) {
      throw new InvalidInputException(
          "--size is '" + size + "'; it must be a width and a height in pixels, as in 1200x800.");
    }
    String[] sides = size.split("[xX×]", 2);
    return figure.withSize(Integer.parseInt(sides[0]), Integer.parseInt(sides[1]));
  }

  private static String name(Path path) {
    return Objects.toString(path.getFileName(), "");
  }
}
