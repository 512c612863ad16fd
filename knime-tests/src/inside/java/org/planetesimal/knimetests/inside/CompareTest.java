package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.planetesimal.knimetests.inside.Kind.COAGULATE;
import static org.planetesimal.knimetests.inside.Kind.COMPARE;
import static org.planetesimal.knimetests.inside.Kind.PARAMETER_SWEEP;
import static org.planetesimal.knimetests.inside.Kind.VELOCITY_EVOLVE;
import static org.planetesimal.knimetests.inside.Node.SUMMARY;

import java.util.List;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.planetesimal.Comparison;
import org.planetesimal.Ensemble;
import org.planetesimal.Observations;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.charts.ComparisonPages;

/** Compare with Observations, and the same option in Parameter Sweep. */
class CompareTest extends WithFlow {
  private static final Settings TAPERED =
      Settings.defaults()
          .with(Setting.RADIUS_KM, 8)
          .with(Setting.SIZE_DISTRIBUTION, "tapered")
          .with(Setting.MASS_MEARTH, 0.1);

  /** Two bodies in one bin, which stand for 100 and 200, and one for 1000 in another. */
  private Node survey() throws Exception {
    return StockNodes.table(flow, "H_r:double,bias:double", "5.5,0.01", "5.9,0.005", "7.2,0.001");
  }

  private Node sweep() throws Exception {
    return StockNodes.table(
            flow,
            "size_distribution:string,radius_km:int,mass_mearth:double,taper_radius_km:int",
            "tapered,8,0.1,100",
            "tapered,8,0.1,38")
        .then(PARAMETER_SWEEP)
        .set("until_time_yr", 10);
  }

  @Test
  void oneNodeGivesTheEnginesFitAndPageAlsoAfterReopening() throws Exception {
    Comparison expected =
        Comparison.of(Ensemble.start(TAPERED), Observations.builtIn(), Settings.defaults());
    Node node = runnable(COMPARE).execute();

    reopenAfter(node, unchanged -> {});

    Node reopened = flow.only(COMPARE);
    assertThat(reopened.state().isExecuted()).isTrue();
    assertThat(reopened.table(Node.BINS).cells()).hasSize(6).isEqualTo(expected.bins().rows());
    assertThat(reopened.table(Node.FIT).cells()).isEqualTo(expected.fit().rows());
    assertThat(Views.of(reopened).equals(ComparisonPages.of(expected)))
        .as("the engine's page")
        .isTrue();
  }

  @Test
  void theDialogShowsThePopulationsAlbedoAndOnlyWhatApplies() throws Exception {
    Node node = runnable(COMPARE);
    Dialog plain = Dialog.open(node);
    Dialog full =
        Dialog.open(node.set("population", "hot").from(smallDisc(), 1, 1).from(survey(), 1, 2));

    assertThat(plain.placeholder("albedo")).startsWith("0.15 ");
    assertThat(full.placeholder("albedo")).startsWith("0.08 ");
    assertThat(List.of("colour_offset", "compare_from_au", "compare_to_au"))
        .noneMatch(plain::shows)
        .allMatch(full::shows);
  }

  @Test
  void aSurveyWeighsEachBodyByItsBias() throws Exception {
    Node node = runnable(COMPARE).from(survey(), 1, 2);

    assertThat(node.table(Node.BINS).column("observed_number")).containsExactly(300.0, 1000.0);
    assertThat(node.table(Node.FIT).number("degrees_of_freedom")).isEqualTo(1);
    assertThat(node.message()).contains("H_r");
  }

  @Test
  void aCatalogueWithoutBiasesIsALowerLimitAndTheNodeSaysSo() throws Exception {
    Node node = runnable(COMPARE).from(StockNodes.table(flow, "H:double", "6.1", "7.3"), 1, 2);

    assertThat(node.table(Node.FIT).cell("chi_square")).isNull();
    assertThat(node.message()).contains("lower limit");
    assertThat(Views.of(node).contains("lower limit")).isTrue();
  }

  @Test
  void whatCannotBeComparedIsRefusedBeforeExecution() throws Exception {
    Node noSizes = runnable(COMPARE).from(StockNodes.table(flow, "name:string", "Eris"), 1, 2);
    Node noTable = runnable(COMPARE).set("population", "all");
    Node noRange = runnable(COMPARE).set("compare_from_au", 36).set("compare_to_au", 34);

    assertThat(List.of(noSizes, noTable, noRange)).allMatch(node -> node.state().isIdle());
    assertThat(noSizes.message()).contains("H_r", "'name'");
    assertThat(noTable.message()).contains("“Observed population”", "all");
    assertThat(noRange.message()).contains("“From distance (AU)”", "“To distance (AU)”");
  }

  @Test
  void theRangesOfADiscAddUpToTheWhole() throws Exception {
    Node disc = smallDisc().set("size_distribution", "tapered");

    double whole = disc.then(COMPARE).table(Node.BINS).last("model_number");
    double inner =
        disc.then(COMPARE).set("compare_to_au", 60).table(Node.BINS).last("model_number");
    double outer =
        disc.then(COMPARE).set("compare_from_au", 60).table(Node.BINS).last("model_number");

    assertThat(inner).isStrictlyBetween(0.2 * whole, 0.8 * whole);
    assertThat(inner + outer).isCloseTo(whole, Percentage.withPercentage(1e-9));
    assertThat(disc.then(COMPARE).set("compare_from_au", 200).attempt().message())
        .contains("“From distance (AU)”", "30 to 150");
  }

  @Test
  void aSweepComparesOnlyOnceChosenAndThenRanksItsModels() throws Exception {
    Node sweep = sweep();
    assertThat(sweep.table(SUMMARY).names()).doesNotContain("chi_square");
    assertThat(Dialog.open(sweep).shows("population")).isFalse();
    assertThat(Views.of(sweep).contains("Against observations")).isFalse();

    Rows summary = sweep.set("compare", true).table(SUMMARY);

    Node alone = taperedStart().then(COAGULATE).set("until_time_yr", 10).then(VELOCITY_EVOLVE);
    assertThat(summary.last("chi_square"))
        .isEqualTo(alone.then(COMPARE).table(Node.FIT).number("chi_square"))
        .isLessThan(summary.first("chi_square"));
    assertThat(Dialog.open(sweep).shows("population")).isTrue();
    String page = Views.of(sweep);
    assertThat(page.contains("Against observations")).isTrue();
    assertThat(page.indexOf("Model 2 at"))
        .as("the better model's curve comes first")
        .isBetween(0, page.indexOf("Model 1 at"));
  }

  @Test
  void aSweepHasEachFieldOfTheComparisonJustAsTheNodeHas() throws Exception {
    Node node = smallDisc().then(COMPARE);
    Dialog alone = Dialog.open(node);
    Dialog inSweep = Dialog.open(sweep().set("compare", true).set("preset", "outer_disc"));

    for (String key : node.keys()) {
      assertThat(inSweep.schema(key)).isEqualTo(alone.schema(key));
      assertThat(inSweep.controls().get(inSweep.field(key)).get("options"))
          .as(key)
          .isEqualTo(alone.controls().get(alone.field(key)).get("options"));
      assertThat(inSweep.choices(key)).as(key).isEqualTo(alone.choices(key));
      assertThat(inSweep.placeholder(key)).as(key).isEqualTo(alone.placeholder(key));
      assertThat(inSweep.shows(key)).as(key).isEqualTo(alone.shows(key));
    }
  }

  @Test
  void aSweepIsComparedWithASurveyAtItsAddedInput() throws Exception {
    Node sweep = sweep().withPort("Survey").from(survey(), 1, 2);

    assertThat(sweep.table(SUMMARY).column("detections")).containsExactly(3L, 3L);
  }

  @Test
  void aSweepThatDoesNotCompareSaysThatItsAlbedoIsUnused() throws Exception {
    Node sweep = sweep().set("albedo", 0.1);

    assertThat(Dialog.open(sweep).shows("albedo")).isTrue();
    assertThat(sweep.execute().message()).contains("“Albedo”", "no effect");
  }
}
