package org.planetesimal.internal.analysis;

import static org.planetesimal.internal.analysis.ComputedColumn.integer;
import static org.planetesimal.internal.analysis.ComputedColumn.number;
import static org.planetesimal.internal.analysis.ComputedColumn.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.planetesimal.Column;
import org.planetesimal.Setting;
import org.planetesimal.Table;
import org.planetesimal.internal.Cells;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.choices.BeltPopulation;
import org.planetesimal.internal.choices.Choices;
import org.planetesimal.internal.observed.MagnitudeBin;
import org.planetesimal.internal.observed.Match;
import org.planetesimal.internal.observed.PublishedCurves;
import org.planetesimal.internal.observed.Sample;

/** The tables of a comparison with observations. */
public final class ComparisonTables {
  /** No cold body is this large (Kavelaars et al. 2021). */
  private static final double UNSEEN_KM = 200;

  private static final double POINTS_PER_MAGNITUDE = 10;

  private record Binned(Match match, MagnitudeBin bin) {
    double model() {
      return bin.within(match::brighterThan);
    }

    double scaled() {
      return match.fit().fraction() * model();
    }
  }

  private record Seen(Sample sample, MagnitudeBin bin) {}

  private record Point(Match match, double magnitude) {}

  private static final List<ComputedColumn<Match>> FIT = fitFields();

  private static final List<ComputedColumn<Binned>> BINS =
      List.of(
          number(
              "magnitude_from",
              "H_r at the bin's bright end; missing in the first, which is open.",
              b -> b.bin.from()),
          number("magnitude_to", "H_r at its faint end, which belongs to it.", b -> b.bin.to()),
          number(
              "radius_from_km",
              "Radius at the faint end.",
              b -> b.match.sample().magnitudes().radiusKm(b.bin.to())),
          number(
              "radius_to_km",
              "Radius at the bright end.",
              b -> b.match.sample().magnitudes().radiusKm(b.bin.from())),
          number(
              "observed_number",
              "Bodies in the whole population: the sum of 1/bias. For a lower limit, those listed.",
              b -> b.bin.number()),
          number("observed_error", "Its standard error.", b -> b.bin.error()),
          number("model_number", "The model's bodies in the bin.", Binned::model),
          number("scaled_model_number", "Those times the surviving fraction.", Binned::scaled),
          number(
              "residual",
              "Observed less scaled model, over the error. The squares sum to chi_square.",
              b -> (b.bin.number() - b.scaled()) / b.bin.error()),
          albedo(b -> b.match.sample()),
          lowerLimit(b -> b.match.sample()));

  private static final List<ComputedColumn<Seen>> OBSERVED =
      List.of(
          number("magnitude", "H_r.", s -> s.bin.to()),
          number("radius_km", "Its radius.", s -> s.sample.magnitudes().radiusKm(s.bin.to())),
          number("observed_number", "Bodies this bright or brighter.", s -> s.bin.number()),
          number("observed_error", "Its standard error.", s -> s.bin.error()));

  private static final List<ComputedColumn<Point>> CURVES =
      List.of(
          number("magnitude", "H_r.", Point::magnitude),
          number(
              "radius_km", "Its radius.", p -> p.match.sample().magnitudes().radiusKm(p.magnitude)),
          number(
              "model_number",
              "The model's bodies this bright or brighter.",
              p -> p.match.brighterThan(p.magnitude)),
          number(
              "published_number",
              "The same by OSSOS's curve for the population.",
              p -> PublishedCurves.of(p.match.sample().population(), p.magnitude)));

  private ComparisonTables() {}

  public static List<Column> fitColumns() {
    return ComputedColumn.columns(FIT);
  }

  public static List<Column> binColumns() {
    return ComputedColumn.columns(BINS);
  }

  /** Names the column of the fit that counts the model's bodies up to a bin's edge. */
  public static String countColumn(double edge) {
    return "model_number_to_h" + Numbers.exact(edge).replace('.', 'p');
  }

  public static Table fit(Match match) {
    return table(FIT, List.of(match));
  }

  public static Table bins(Match match) {
    return table(BINS, match.sample().bins().stream().map(bin -> new Binned(match, bin)).toList());
  }

  public static Table observed(Sample sample) {
    return table(OBSERVED, sample.cumulative().stream().map(bin -> new Seen(sample, bin)).toList());
  }

  /** Runs from just past the largest body, in the model or seen, to the end of OSSOS's curves. */
  public static Table curves(Match match) {
    double brightest =
        Math.min(
            match.sample().magnitudes().ofRadius(match.model().largestKm()),
            match.sample().cumulative().get(0).to());
    int first = (int) Math.floor(POINTS_PER_MAGNITUDE * (brightest - 1));
    int last = (int) (POINTS_PER_MAGNITUDE * PublishedCurves.FAINTEST);
    return table(
        CURVES,
        IntStream.rangeClosed(first, last)
            .mapToObj(k -> new Point(match, k / POINTS_PER_MAGNITUDE))
            .toList());
  }

  private static <T> Table table(List<ComputedColumn<T>> fields, List<T> subjects) {
    return new Table(
        ComputedColumn.columns(fields),
        subjects.stream().map(subject -> ComputedColumn.settledRow(fields, subject)).toList());
  }

  private static List<ComputedColumn<Match>> fitFields() {
    List<ComputedColumn<Match>> fields = new ArrayList<>(resultFields());
    for (double edge : Sample.EDGES) {
      fields.add(
          number(
              countColumn(edge),
              "The model's bodies of H_r " + Numbers.exact(edge) + " or brighter, unscaled.",
              match -> match.brighterThan(edge)));
    }
    fields.add(
        text(
            "comparison_warnings",
            "Why there is no fit, or what is doubtful about it.",
            match -> match.warnings().isEmpty() ? null : String.join(" ", match.warnings())));
    fields.add(text("comparison_note", "What the comparison leaves out.", Match::note));
    fields.addAll(
        List.of(
            input(Setting.POPULATION),
            albedo(Match::sample),
            input(Setting.COLOUR_OFFSET),
            input(Setting.COMPARE_TIME_YR),
            number(
                Setting.COMPARE_FROM_AU.key(),
                "Where the bodies compared begin.",
                m -> m.model().fromAu()),
            number(Setting.COMPARE_TO_AU.key(), "Where they end.", m -> m.model().toAu())));
    return List.copyOf(fields);
  }

  private static List<ComputedColumn<Match>> resultFields() {
    return List.of(
        number(
            "surviving_fraction",
            "The factor that brings the model closest to the observed bins.",
            m -> m.fit().fraction()),
        number("surviving_fraction_error", "Its standard error.", m -> m.fit().fractionError()),
        number(
            "chi_square",
            "How far the scaled model is from the bins; near degrees_of_freedom for the right shape.",
            m -> m.fit().chiSquare()),
        new ComputedColumn<>(
            new Column("degrees_of_freedom", Column.Type.INTEGER, "One fewer than the bins."),
            m -> m.fit().exists() ? (Object) (m.sample().bins().size() - 1L) : null),
        number(
            "expected_over_200km",
            "Cold population only: the scaled model's bodies over 200 km in radius. None is seen.",
            m ->
                m.sample().population() == BeltPopulation.COLD
                    ? m.fit().fraction() * m.model().fromKm(UNSEEN_KM)
                    : Double.NaN),
        text(
            "observations",
            "ossos (built in), survey (a table with biases) or catalogue (one without).",
            m -> Choices.word(m.sample().source())),
        lowerLimit(Match::sample),
        integer("detections", "Bodies that were seen in the bins.", m -> m.sample().detections()),
        number("compared_time_yr", "Time of the snapshot compared.", m -> m.model().timeYr()));
  }

  private static ComputedColumn<Match> input(Setting setting) {
    return new ComputedColumn<>(
        new Column(setting.key(), setting.type(), setting.description()),
        match -> {
          String text = match.settings().text(setting);
          return text.isEmpty() ? null : Cells.typed(text, setting.type());
        });
  }

  private static <T> ComputedColumn<T> albedo(Function<T, Sample> sample) {
    return number(
        Setting.ALBEDO.key(),
        "The albedo that turned magnitudes into radii.",
        subject -> sample.apply(subject).magnitudes().albedo());
  }

  private static <T> ComputedColumn<T> lowerLimit(Function<T, Sample> sample) {
    return new ComputedColumn<>(
        new Column(
            "lower_limit",
            Column.Type.BOOLEAN,
            "Whether the observed numbers are only a lower limit, as the table has no biases."),
        subject -> sample.apply(subject).isLowerLimit());
  }
}
