package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.planetesimal.knimetests.inside.Kind.ANALYSE_GROWTH;
import static org.planetesimal.knimetests.inside.Kind.COAGULATE;
import static org.planetesimal.knimetests.inside.Kind.FRAGMENT;
import static org.planetesimal.knimetests.inside.Kind.VELOCITY_EVOLVE;
import static org.planetesimal.knimetests.inside.Node.HISTORY;
import static org.planetesimal.knimetests.inside.Node.SUMMARY;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The Fragment node among the other process nodes. */
class FragmentTest extends WithFlow {
  private Node analysed(Kind... processes) throws Exception {
    Node node = hotRing();
    for (Kind kind : processes) {
      node = node.then(kind).set("until_time_yr", "1e5");
      if (kind == FRAGMENT) {
        node.set("min_radius_km", 0.5);
      }
    }
    return node.then(ANALYSE_GROWTH);
  }

  @Test
  void theThreeProcessesJoinInAnyOrder() throws Exception {
    List<Rows> usual = analysed(COAGULATE, VELOCITY_EVOLVE, FRAGMENT).tables();

    assertThat(usual.get(0).number("dust_kg")).isPositive();
    assertThat(analysed(COAGULATE, FRAGMENT, VELOCITY_EVOLVE).tables()).isEqualTo(usual);
    assertThat(analysed(VELOCITY_EVOLVE, COAGULATE, FRAGMENT).tables()).isEqualTo(usual);
    assertThat(analysed(VELOCITY_EVOLVE, FRAGMENT, COAGULATE).tables()).isEqualTo(usual);
    assertThat(analysed(FRAGMENT, COAGULATE, VELOCITY_EVOLVE).tables()).isEqualTo(usual);
    assertThat(analysed(FRAGMENT, VELOCITY_EVOLVE, COAGULATE).tables()).isEqualTo(usual);
  }

  @Test
  void withoutCoagulateNothingBreaksAndTheNodeSaysWhy() throws Exception {
    Node fragment = hotRing().then(FRAGMENT);
    String reason = "Nothing breaks without Coagulate";

    assertThat(Dialog.open(fragment).messages()).contains(reason);
    assertThat(fragment.execute().message()).containsOnlyOnce(reason);
    assertThat(fragment.then(ANALYSE_GROWTH).table(SUMMARY).number("dust_kg")).isZero();
  }

  @Test
  void runningAloneLeavesCoagulateBehindAndTheNodeSaysSo() throws Exception {
    Node fragment = runnable(FRAGMENT).set("stage", "alone");

    assertThat(fragment.execute().message()).contains("without Coagulate", "“When to run”");
  }

  @Test
  void aMaterialIsItsFourNumbersWhichTheDialogShows() throws Exception {
    Node growth = hotRing().then(COAGULATE).set("until_time_yr", "1e5");
    Node named = growth.then(FRAGMENT).set("min_radius_km", 0.5).set("material", "weak_ice");
    Node own = growth.then(FRAGMENT).set("min_radius_km", 0.5);
    Rows ice = own.then(ANALYSE_GROWTH).table(HISTORY);
    Dialog dialog = Dialog.open(named);

    for (String key :
        List.of("strength_erg_g", "strength_slope", "gravity_strength", "gravity_slope")) {
      own.set(key, dialog.placeholder(key).replace(" (from the material)", ""));
    }

    assertThat(own.then(ANALYSE_GROWTH).table(HISTORY))
        .isEqualTo(named.then(ANALYSE_GROWTH).table(HISTORY))
        .isNotEqualTo(ice);
  }
}
