package org.planetesimal.internal.format;

import static org.planetesimal.internal.format.Fields.require;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.planetesimal.internal.state.AnnulusResult;
import org.planetesimal.internal.state.AnnulusState;
import org.planetesimal.internal.state.Batches;
import org.planetesimal.internal.state.GrowthPoint;
import org.planetesimal.internal.state.MassGrid;
import org.planetesimal.internal.state.Repairs;
import org.planetesimal.internal.state.StageResult;
import org.planetesimal.internal.state.State;
import org.planetesimal.internal.state.StopReason;

/** States and stage results as {@link Fields}. Reading checks what the engine relies on. */
public final class HistoryCodec {
  /** Bounds, far beyond any setting, that keep the grid small and the rates finite. */
  public static final double LIGHTEST_KG = 1e-22;

  public static final double HEAVIEST_KG = 1e35;
  private static final double LATEST_YR = 1e15;

  /** Left out where no batch has any spread. */
  private static final String VARIANCE = "mass_variance_kg2";

  /** One time, or none if r5 stayed smaller. Release 0.1.0 did not write it. */
  private static final String R5_REACHED = "r5_reached_50km_yr";

  /** A disc's records have a list of this name. With one annulus, its fields are their own. */
  private static final String ANNULI = "annuli";

  /** Releases up to 0.2.0 wrote neither of these. */
  private static final String RELEASE = "release";

  private static final String REPAIRS = "repairs";

  private HistoryCodec() {}

  public static Fields write(State state) {
    Fields fields = new Fields().putDoubles("time_yr", state.timeYr());
    return state.annuli().size() == 1
        ? put(state.only(), fields)
        : fields.putList(
            ANNULI, state.annuli().stream().map(one -> put(one, new Fields())).toList());
  }

  public static Fields write(StageResult stage) {
    AnnulusResult whole = new AnnulusResult(stage.growth(), stage.steps(), stage.r5ReachedYr());
    Fields fields =
        write(whole)
            .putText("stop_reason", stage.stopReason().key())
            .putText("warnings", String.join("\n", stage.warnings()))
            .putList("snapshots", stage.snapshots().stream().map(HistoryCodec::write).toList());
    if (!stage.release().isEmpty()) {
      fields.putText(RELEASE, stage.release()).putOne(REPAIRS, RepairsCodec.write(stage.repairs()));
    }
    if (stage.annuli().size() > 1) {
      fields.putList(ANNULI, stage.annuli().stream().map(HistoryCodec::write).toList());
    }
    return fields;
  }

  public static State readState(Fields fields, MassGrid grid, int annuli) throws IOException {
    return new State(
        fields.number("time_yr", 0, LATEST_YR),
        annuli == 1
            ? List.of(readPopulation(fields, grid))
            : readAnnuli(fields, annuli, one -> readPopulation(one, grid)));
  }

  public static StageResult readStage(Fields fields, MassGrid grid, int annuli) throws IOException {
    List<State> snapshots = fields.list("snapshots", one -> readState(one, grid, annuli));
    require(!snapshots.isEmpty(), "snapshots");
    String key = fields.text("stop_reason");
    StopReason reason =
        Arrays.stream(StopReason.values())
            .filter(known -> known.key().equals(key))
            .findFirst()
            .orElseThrow(() -> Envelope.newer("a stop reason that this release does not know"));
    AnnulusResult whole = readResult(fields);
    boolean named = fields.names().contains(RELEASE);
    return new StageResult(
        snapshots,
        whole.growth(),
        reason,
        whole.steps(),
        fields.text("warnings").lines().toList(),
        whole.r5ReachedYr(),
        annuli == 1 ? List.of(whole) : readAnnuli(fields, annuli, HistoryCodec::readResult),
        named ? fields.text(RELEASE) : "",
        named ? RepairsCodec.read(fields.one(REPAIRS)) : new Repairs());
  }

  private static Fields put(AnnulusState population, Fields fields) {
    Fields ledger = new Fields();
    population.lostKg().forEach((cause, lostKg) -> ledger.putDoubles(cause, lostKg));
    Batches batches = population.batches();
    fields
        .putLong("random_state", population.randomState())
        .putOne("lost_kg", ledger)
        .putDoubles("index", Arrays.stream(batches.index()).asDoubleStream().toArray())
        .putDoubles("number", batches.number())
        .putDoubles("mass_kg", batches.massKg())
        .putDoubles("e2", batches.e2())
        .putDoubles("i2", batches.i2());
    boolean spread = Arrays.stream(batches.varianceKg2()).anyMatch(variance -> variance > 0);
    return spread ? fields.putDoubles(VARIANCE, batches.varianceKg2()) : fields;
  }

  private static Fields write(AnnulusResult result) {
    List<GrowthPoint> growth = result.growth();
    Fields fields =
        new Fields()
            .putLong("steps", result.steps())
            .putDoubles("time_yr", growth.stream().mapToDouble(GrowthPoint::timeYr).toArray())
            .putDoubles("largest_kg", growth.stream().mapToDouble(GrowthPoint::largestKg).toArray())
            .putDoubles("mean_kg", growth.stream().mapToDouble(GrowthPoint::meanKg).toArray());
    double r5Yr = result.r5ReachedYr();
    return Double.isNaN(r5Yr)
        ? fields
        : fields.putDoubles(R5_REACHED, DoubleStream.of(r5Yr).filter(Double::isFinite).toArray());
  }

  private static <T> List<T> readAnnuli(Fields fields, int annuli, Fields.Reader<T> reader)
      throws IOException {
    List<T> each = fields.list(ANNULI, reader);
    require(each.size() == annuli, ANNULI);
    return each;
  }

  private static AnnulusState readPopulation(Fields fields, MassGrid grid) throws IOException {
    Fields ledger = fields.one("lost_kg");
    Map<String, Double> lostKg = new HashMap<>();
    for (String cause : ledger.names()) {
      lostKg.put(cause, ledger.number(cause, 0, HEAVIEST_KG));
    }
    return new AnnulusState(fields.whole("random_state"), lostKg, readBatches(fields, grid));
  }

  private static AnnulusResult readResult(Fields fields) throws IOException {
    double[] timeYr = fields.doubles("time_yr", 0, LATEST_YR);
    double[] largestKg = fields.doubles("largest_kg", 0, HEAVIEST_KG);
    double[] meanKg = fields.doubles("mean_kg", 0, HEAVIEST_KG);
    require(largestKg.length == timeYr.length && meanKg.length == timeYr.length, "largest_kg");
    List<GrowthPoint> growth = new ArrayList<>();
    for (int point = 0; point < timeYr.length; point++) {
      growth.add(new GrowthPoint(timeYr[point], largestKg[point], meanKg[point]));
    }
    double r5Yr =
        fields.names().contains(R5_REACHED)
            ? DoubleStream.of(fields.doubles(R5_REACHED, 0, LATEST_YR))
                .min()
                .orElse(Double.POSITIVE_INFINITY)
            : Double.NaN;
    return new AnnulusResult(growth, fields.whole("steps"), r5Yr);
  }

  private static Batches readBatches(Fields fields, MassGrid grid) throws IOException {
    double[] bins = fields.doubles("index", -1e5, 1e5);
    Batches batches =
        new Batches(
            Arrays.stream(bins).mapToInt(index -> (int) index).toArray(),
            fields.doubles("number", 1, HEAVIEST_KG / LIGHTEST_KG),
            fields.doubles("mass_kg", LIGHTEST_KG, HEAVIEST_KG),
            fields.names().contains(VARIANCE)
                ? fields.doubles(VARIANCE, 0, HEAVIEST_KG * HEAVIEST_KG)
                : new double[bins.length],
            fields.doubles("e2", Batches.LEAST_SQUARE, Double.MAX_VALUE),
            fields.doubles("i2", Batches.LEAST_SQUARE, Double.MAX_VALUE));
    require(batches.size() <= 2 * MassGrid.MAX_BATCHES, "index");
    for (double[] column :
        List.of(
            batches.number(),
            batches.massKg(),
            batches.varianceKg2(),
            batches.e2(),
            batches.i2())) {
      require(column.length == batches.size(), "index");
    }
    // The grid's own strict logarithms would take most of the time of loading a disc.
    double perBin = Math.log(grid.ratio());
    for (int batch = 0; batch < batches.size(); batch++) {
      int index = batches.index()[batch];
      require(batch == 0 || index >= batches.index()[batch - 1], "index");
      require(batches.number()[batch] == Math.rint(batches.number()[batch]), "number");
      double bodyKg = batches.bodyMassKg(batch);
      double position = Math.log(bodyKg / grid.referenceKg()) / perBin;
      require(bodyKg >= LIGHTEST_KG && Math.abs(position - index) < 0.501, "mass_kg");
    }
    return batches;
  }
}
