package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.planetesimal.knimetests.inside.Kind.ANALYSE_GROWTH;
import static org.planetesimal.knimetests.inside.Kind.COAGULATE;
import static org.planetesimal.knimetests.inside.Kind.FRAGMENT;
import static org.planetesimal.knimetests.inside.Kind.PARAMETER_SWEEP;
import static org.planetesimal.knimetests.inside.Kind.VELOCITY_EVOLVE;

import org.junit.jupiter.api.Test;

/** What nodes, dialogs and views say of limits, of the mass scheme and of unlike models. */
class AdviceTest extends WithFlow {
  private Node growth() throws Exception {
    return largeBodies().set("mass_ratio", 2).then(COAGULATE);
  }

  @Test
  void aDefaultRadiusThatEndsTheRunEarlyIsNamedByItsLabelAndNode() throws Exception {
    Node growth = growth().set("until_time_yr", "1 Gyr");
    Node analysis = growth.then(ANALYSE_GROWTH).execute();
    assertThat(growth.message())
        .contains("“Stop at largest radius (km)” (until_radius_km) to none");
    String page = Views.of(analysis);
    String advice =
        page.substring(page.indexOf("<div class=\"advice\">"), page.indexOf("<section>"));
    assertThat(advice)
        .contains(
            "set “Stop at largest radius (km)” to none",
            "usually Coagulate",
            "“Mass scheme” set to “Smooth”",
            "under the advanced settings")
        .doesNotContain("until_", "mass_scheme");
  }

  @Test
  void adviceOnAnotherNodesFieldNamesThatNode() throws Exception {
    Node breaking = runnable(COAGULATE).then(VELOCITY_EVOLVE).then(FRAGMENT);
    assertThat(breaking.execute().message())
        .contains(
            "“Drag law” (drag_law) to “For all sizes”",
            "is in Velocity Evolve, under the advanced");
  }

  @Test
  void aJoiningNodeSaysWhereTheStopRuleIs() throws Exception {
    Node stirring = growth().set("until_time_yr", "1 Gyr").then(VELOCITY_EVOLVE);
    assertThat(stirring.execute().message()).contains("to none", "first process node");
  }

  @Test
  void aStopMassBeyondTheStopRadiusIsWarnedOfBeforeTheRun() throws Exception {
    Node growth = growth().set("until_mass_mearth", "1e23 kg");
    assertThat(growth.message()).contains("never reached", "to none");
    assertThat(runnable(PARAMETER_SWEEP).set("until_mass_mearth", 1).message())
        .contains("never reached");
    assertThat(growth.set("until_radius_km", "none").message()).isEmpty();
    assertThat(growth.then(ANALYSE_GROWTH).table(1).cell("stop_reason")).isEqualTo("mass");
  }

  @Test
  void onlyTheNodeThatChangesTheSchemeSaysSo() throws Exception {
    Node stirring = growth().then(VELOCITY_EVOLVE);
    Node breaking = stirring.then(FRAGMENT);
    Node later = growth().then(FRAGMENT).then(VELOCITY_EVOLVE);
    assertThat(Dialog.open(breaking).messages()).contains("Because of fragmentation", "smooth");
    assertThat(Dialog.open(stirring).messages() + Dialog.open(later).messages())
        .doesNotContain("smooth");
    assertThat(breaking.message()).isEmpty();
  }

  @Test
  void aFiguresTimeIsShownOnlyForAChartOfOneMoment() throws Exception {
    Node figure = growth().then(Kind.GROWTH_FIGURE);
    assertThat(Dialog.open(figure).shows("time_yr")).isFalse();
    assertThat(Dialog.open(figure.set("chart", "sizes")).shows("time_yr")).isTrue();
  }

  @Test
  void aSweepWarnsOfUnlikeAgesAndSchemes() throws Exception {
    Node sweep =
        StockNodes.table(
                flow,
                "size_distribution:string,radius_km:double,physics:string,until_time_yr:double",
                "tapered,10,kl98,1000",
                "tapered,10,modern,5000")
            .then(PARAMETER_SWEEP)
            .set("compare", true);
    assertThat(sweep.execute().message()).contains("different ages", "the smooth one in row 2");
  }

  @Test
  void aSweepWhoseRowsMayBeDiscsShowsTheirFields() throws Exception {
    Node discs = StockNodes.table(flow, "preset:string", "outer_disc").then(PARAMETER_SWEEP);
    assertThat(Dialog.open(discs).shows("until_annuli")).isTrue();
    assertThat(Dialog.open(runnable(PARAMETER_SWEEP)).shows("until_annuli")).isFalse();
  }
}
