package org.planetesimal.knime.dialog.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.EffectPredicateProvider.PredicateInitializer;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.planetesimal.Ensemble;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Observations;
import org.planetesimal.Plan;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.charts.Figure;
import org.planetesimal.knime.dialog.LiveCheck;
import org.planetesimal.knime.dialog.Planned;
import org.planetesimal.knime.dialog.field.Visibility;
import org.planetesimal.knime.table.SurveyInput;

/** The dialog and settings of Growth Figure. */
@LoadDefaultsForAbsentFields
public final class GrowthFigureParameters extends FigureComparisonParameters {
  @TextMessage(Check.class)
  @Nullable Void problem;

  @Widget(
      title = "Chart",
      description =
          "What to draw. With one ensemble, a distribution is drawn at several times; with more, at the end of each. The charts of dust and erosion are offered after Fragment, and the maps over distance and time for one disc. The last three hold the sizes against the observed Kuiper Belt, or against a survey at the input that the plus adds.")
  @Persist(configKey = "chart")
  @ChoicesProvider(Charts.class)
  @ValueReference(Charts.class)
  String chart = word(Figure.Kind.GROWTH);

  @Widget(
      title = "Annulus",
      description =
          "Draws this annulus of a disc alone, counting outward from 0 as the tables do. A map always shows them all.")
  @Persist(configKey = "annulus")
  @TextInputWidget(placeholder = "The whole disc")
  @ValueReference(Annulus.class)
  @Effect(predicate = Annulus.class, type = EffectType.SHOW)
  String annulus = "";

  @Widget(
      title = "At time (yr)",
      description =
          "For a chart without a time axis, draws only the snapshot at this time. You may type a unit: <tt>30 Myr</tt>. Add it to the snapshot times of each run; else the node draws the nearest snapshot, and warns.",
      advanced = true)
  @Persist(configKey = "time_yr")
  @TextInputWidget(placeholder = "As the chart chooses")
  @ValueReference(Time.class)
  @Effect(predicate = ShowsOneTime.class, type = EffectType.SHOW)
  String timeYr = "";

  @Widget(
      title = "Title",
      description = "Stands above the chart. A figure for a paper has a caption instead.")
  @Persist(configKey = "title")
  @TextInputWidget(placeholder = "None")
  String title = "";

  @Widget(
      title = "Names in the legend",
      description =
          "A name for each ensemble, in the order of the ports and separated by semicolons. If blank, the settings in which the ensembles differ, where those are few. Where the runs differ in their mass scheme, the legend adds it. To add an ensemble, click the plus on the node.")
  @Persist(configKey = "labels")
  @TextInputWidget(placeholder = "From the settings that differ")
  @ValueReference(Labels.class)
  String labels = "";

  @Layout(Image.class)
  @Widget(
      title = "Format",
      description = "SVG stays sharp at any size, and can be edited. PNG goes everywhere.")
  @Persist(configKey = "format")
  @ChoicesProvider(Formats.class)
  @ValueReference(Formats.class)
  String format = word(Figure.Format.SVG);

  @Layout(Image.class)
  @Widget(
      title = "Width (pixels)",
      description =
          "The lettering scales with the size. For a PNG in a journal's column, take at least 1000.")
  @Persist(configKey = "width_px")
  @ValueReference(Width.class)
  int widthPx = Figure.DEFAULT_WIDTH_PX;

  @Layout(Image.class)
  @Widget(
      title = "Height (pixels)",
      description = "The height of the image, with its axes and legend.")
  @Persist(configKey = "height_px")
  @ValueReference(Height.class)
  int heightPx = Figure.DEFAULT_HEIGHT_PX;

  @Layout(Image.class)
  @Widget(
      title = "Also save as PDF",
      description =
          "The full path of a file on this computer, ending in <tt>.pdf</tt>. KNIME's image port cannot carry a PDF, so the node writes it when it is executed.")
  @Persist(configKey = "pdf_file")
  @TextInputWidget(placeholder = "No PDF")
  @ValueReference(Pdf.class)
  String pdfFile = "";

  @Layout(Image.class)
  @Widget(title = "Replace that file", description = "Else the node fails if the PDF exists.")
  @Persist(configKey = "overwrite_pdf")
  @Effect(predicate = HasPdf.class, type = EffectType.SHOW)
  boolean overwritePdf;

  public Figure.Format format() {
    if (format.strip().equalsIgnoreCase(word(Figure.Format.PDF))) {
      throw new InvalidInputException(
          "format is '" + format + "'; it must be svg or png. For a PDF, give pdf_file.");
    }
    return chosen("format", format, portFormats());
  }

  public Optional<PdfFile> pdf() {
    return pdfFile.isBlank() ? Optional.empty() : Optional.of(PdfFile.of(pdfFile, overwritePdf));
  }

  private static Figure.Format[] portFormats() {
    return new Figure.Format[] {Figure.Format.SVG, Figure.Format.PNG};
  }

  /** Returns the warnings, or refuses settings that cannot draw these inputs. */
  public List<String> checkFor(PortObjectSpec[] inputs) {
    int ensembleCount = inputs.length - (SurveyInput.columns(inputs).isPresent() ? 1 : 0);
    format();
    pdf();
    checkSize("width_px", widthPx);
    checkSize("height_px", heightPx);
    if (ensembleCount > Figure.MAX_ENSEMBLES) {
      throw new InvalidInputException(
          "The node has "
              + ensembleCount
              + " inputs; a figure can tell "
              + Figure.MAX_ENSEMBLES
              + " ensembles apart.");
    }
    List<String> names = givenLabels();
    if (!names.isEmpty()
        && (names.size() != ensembleCount
            || names.contains("")
            || Set.copyOf(names).size() < names.size())) {
      throw new InvalidInputException(
          "labels is '"
              + labels
              + "'; it must be blank, or a different name for each input ("
              + ensembleCount
              + " here), separated by semicolons.");
    }
    checkChart(inputs, ensembleCount);
    return Stream.of(checkAxes(kind()), checkComparison(kind(), inputs), notRun(inputs))
        .flatMap(List::stream)
        .toList();
  }

  private void checkChart(PortObjectSpec[] inputs, int ensembleCount) {
    List<Plan> plans = plans(inputs);
    OptionalInt chosenAnnulus = annulus();
    if (plans.size() == ensembleCount) {
      Figure.check(kind(), plans);
      chosenAnnulus.ifPresent(index -> Figure.checkAnnulus(kind(), plans, index));
    }
    if (timeYr().isPresent() && kind().isAgainstTime()) {
      throw new InvalidInputException(
          "time_yr is '" + timeYr + "'; it must be blank, as this chart shows all times.");
    }
  }

  private List<String> notRun(PortObjectSpec[] inputs) {
    return IntStream.range(0, inputs.length)
        .filter(port -> kind().isAgainstTime())
        .filter(port -> inputs[port] instanceof Planned input && input.plan().stageCount() == 0)
        .mapToObj(
            port ->
                "The ensemble at input "
                    + (port + 1)
                    + " has not run, so it has no curve against time.")
        .toList();
  }

  public Figure figure(List<Ensemble> ensembles, Supplier<Observations> observed) {
    List<String> names =
        labels.isBlank()
            ? LegendNames.of(ensembles.stream().map(each -> each.plan().settings()).toList())
            : givenLabels();
    Figure figure = Figure.of(kind(), names.get(0), ensembles.get(0));
    for (int index = 1; index < ensembles.size(); index++) {
      figure = figure.and(names.get(index), ensembles.get(index));
    }
    figure = annulus().isPresent() ? figure.withAnnulus(annulus().getAsInt()) : figure;
    figure = timeYr().isPresent() ? figure.withTime(timeYr().getAsDouble()) : figure;
    figure = kind().isComparison() ? figure.withObservations(observed.get(), toSettings()) : figure;
    return withAxes(figure).withSize(widthPx, heightPx).withTitle(title);
  }

  @Override
  protected List<String> check(NodeParametersInput input) {
    return checkFor(input.getInPortSpecs());
  }

  private Figure.Kind kind() {
    return chosen("chart", chart, Figure.Kind.values());
  }

  private OptionalInt annulus() {
    if (annulus.isBlank()) {
      return OptionalInt.empty();
    }
    // A flow variable of type double ends in ".0".
    Matcher whole = Pattern.compile("(\\d{1,9})(?:\\.0*)?").matcher(annulus.strip());
    if (!whole.matches()) {
      throw new InvalidInputException(
          "annulus is '"
              + annulus
              + "'; it must be a whole number from 0, or blank for the whole disc.");
    }
    return OptionalInt.of(Integer.parseInt(whole.group(1)));
  }

  /** Reads the time, with its unit, as the engine reads that of a comparison. */
  private OptionalDouble timeYr() {
    Setting sameKind = Setting.COMPARE_TIME_YR;
    try {
      return Settings.defaults().with(sameKind, timeYr).optionalNumber(sameKind);
    } catch (InvalidInputException refusal) {
      throw new InvalidInputException(
          Objects.toString(refusal.getMessage()).replace(sameKind.key(), "time_yr"), refusal);
    }
  }

  /** Returns the plans of the inputs that are connected. */
  private static List<Plan> plans(PortObjectSpec[] inputs) {
    return Arrays.stream(inputs)
        .filter(Planned.class::isInstance)
        .map(input -> ((Planned) input).plan())
        .toList();
  }

  private List<String> givenLabels() {
    return labels.isBlank()
        ? List.of()
        : Arrays.stream(labels.split(";", -1)).map(String::strip).toList();
  }

  private static void checkSize(String key, int sizePx) {
    if (sizePx < Figure.MIN_PX || sizePx > Figure.MAX_PX) {
      throw new InvalidInputException(
          key
              + " is "
              + sizePx
              + "; it must be from "
              + Figure.MIN_PX
              + " to "
              + Figure.MAX_PX
              + ".");
    }
  }

  private static <E extends Enum<E>> E chosen(String key, String text, E[] choices) {
    List<String> words = Arrays.stream(choices).map(GrowthFigureParameters::word).toList();
    int index = words.indexOf(text.strip().toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new InvalidInputException(
          key + " is '" + text + "'; it must be one of " + String.join(", ", words) + ".");
    }
    return choices[index];
  }

  private static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  @Section(title = "Image")
  @After(Axes.class)
  interface Image {}

  interface Labels extends ParameterReference<String> {}

  interface Time extends ParameterReference<String> {}

  static final class Annulus implements ParameterReference<String>, EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      EffectPredicate showsAll =
          dialog.getString(Charts.class).matchesPattern("^(.*_map|comparison.*)$");
      return Visibility.hasDisc(dialog)
          .and(showsAll.negate())
          .or(dialog.getString(Annulus.class).isEqualTo("").negate());
    }
  }

  interface Pdf extends ParameterReference<String> {}

  static final class ShowsOneTime implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      String againstTime =
          Arrays.stream(Figure.Kind.values())
              .filter(Figure.Kind::isAgainstTime)
              .map(kind -> kind.name().toLowerCase(Locale.ROOT))
              .collect(Collectors.joining("|", "^(", ")$"));
      return dialog
          .getString(Charts.class)
          .matchesPattern(againstTime)
          .negate()
          .or(dialog.getString(Time.class).isEqualTo("").negate());
    }
  }

  static final class HasPdf implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getString(Pdf.class).isEqualTo("").negate();
    }
  }

  interface Width extends ParameterReference<Integer> {}

  interface Height extends ParameterReference<Integer> {}

  static final class Charts implements StringChoicesProvider, ParameterReference<String> {
    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
      List<Plan> plans = plans(input.getInPortSpecs());
      return Arrays.stream(Figure.Kind.values())
          .filter(kind -> plans.isEmpty() || canDraw(kind, plans))
          .map(kind -> new StringChoice(word(kind), kind.title()))
          .toList();
    }

    private static boolean canDraw(Figure.Kind kind, List<Plan> plans) {
      try {
        Figure.check(kind, plans);
        return true;
      } catch (InvalidInputException needsMore) {
        return false;
      }
    }
  }

  static final class Formats implements StringChoicesProvider, ParameterReference<String> {
    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
      return Arrays.stream(portFormats())
          .map(each -> new StringChoice(word(each), each.name()))
          .toList();
    }
  }

  static final class Check extends LiveCheck {
    Check() {
      super(GrowthFigureParameters::new);
    }
  }
}
