package org.planetesimal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planetesimal.Batch;
import org.planetesimal.Comparison;
import org.planetesimal.Detection;
import org.planetesimal.Ensemble;
import org.planetesimal.Observations;
import org.planetesimal.Runs;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.Table;

/** Logarithms, counts, and names that mean something else in a catalogue. */
class ColumnMeaningsTest {
  private final List<String> notes = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "log_radius_km,n;2,1000",
        "log10(D/m),log N;5.301029995663981,3",
        "logR (km),number (dex);2,3",
        "lg r [km],n;2,1e3",
        "ln_radius_km,n;4.605170185988092,1e3",
        "radius (dex(km)),n;2,1e3",
        "radius ([km]),n;2,1e3",
        "radius_km_log10,log10_N(>r);2,3"
      })
  void aLogarithmIsUndoneAloud(String text) {
    Batch batch = batches(text).get(0);
    assertThat(batch.radiusKm()).isCloseTo(100, within(1e-10));
    assertThat(batch.number()).isEqualTo(1000);
    assertThat(notes).anyMatch(note -> note.contains("logarithm"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "radius_km,TNOs,bias;110,70,1;90,360,1",
        "name,H_r,N_obs,bias;a,6.2,70,1;b,6.7,360,1",
        "H_r,Nsurvey,bias;6.2,70,1;6.7,360,1"
      })
  void aShortSurveysWholeNumbersAreNotDroppedWhateverTheirName(String text) {
    assertThatThrownBy(() -> survey(text)).hasMessageContaining("could count bodies");
  }

  @Test
  void norAreThoseOfBatchesUnlessTheyNumberOrDateTheRows() {
    assertThatThrownBy(() -> batches("radius_km,planetesimals;1,1e12;10,1e8"))
        .hasMessageContaining("could count bodies");
    assertThat(batches("radius_km,line,year,note x;1,7,1992,5;10,8,2004,90")).hasSize(2);
    assertThat(batches("bin_number,radius_km,number;1,1,100;2,10,5"))
        .extracting(Batch::number)
        .containsExactly(100.0, 5.0);
    assertThat(new ModelTable(Tables.parse("label,annulus,preset;a,3,outer_disc")).otherColumns())
        .hasSize(2);
  }

  @Test
  void inEveryKindOfTableUnlessTheValueItselfIsThere() {
    assertThat(batches("log_r_km,r_km,log_n;1,5,2;1,6,-inf"))
        .containsExactly(
            new Batch(5.0, null, 100, null, null), new Batch(6.0, null, 0, null, null));
    assertThat(survey("log_radius_km,log_bias,log_H;2,-1,1"))
        .containsExactly(new Detection(Detection.Measure.RADIUS_KM, 100, 0.1, true, true));
    assertThat(notes).anyMatch(note -> note.contains("'log_bias' is read as a logarithm"));
    ModelTable models = new ModelTable(Tables.parse("log_mass_mearth,logbook;2,1"));
    assertThat(models.iterator().next().given().number(Setting.MASS_MEARTH)).isEqualTo(100);
    assertThat(models.notes()).singleElement().asString().contains("base 10");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          logD,n;1,5                        | as in log10_diameter_km
          log2_radius_km,n;1,5              | must give its base
          ln_radius (log km),n;1,5          | must give its base
          r_km,n,log_i;1,5,-3               | as in log10_inclination_rad
          log_radius_km,n;1 km,5            | '1 km' is no logarithm
          radius (mag),n;1,5                | needs a column radius_km
          r_km,total_mass_kg;1,1e20         | the mass of a row's bodies over that of one
          r_km,dN/dD;1,5                    | Multiply it by the width
          r_km,number_density;1,5           | Multiply it by the width
          r_km,N(<r);1,5                    | Take its differences
          r_km,fraction;1,0.5               | is a share
          r_km,bias;1,0.5                   | Give 1/bias
          r_km,total_area;1,5               | stands for many bodies
          r_km,asteroid_count;1,5           | looks like a number of bodies
          r_km,number,weight;1,5,2          | 'weight' is not known
          r_km,number,multiplicity;1,5,2    | 'multiplicity' is not known
          r_km,number,n_obj;1,5,2           | both give number
          D_km,a,n;120,2.7,0.222            | or be the mean motion
          N,D_km;1,90;2,80;3,70;4,60        | or be their catalogue number
          name,N,D_km;x,134340,2377         | or be their catalogue number
          number,name,D_km;433,x,17;433,x,16| or be their catalogue number
          D_km,q,N;120,2.7,4                | or be their catalogue number
          name,D_km,i;x,120,10.5            | call it inclination_deg
          name,H,a,M;x,3,2.7,120            | H gives diameter_km
          """)
  void batchesAreRefusedWithAdviceThatFits(String text, String advice) {
    assertThatThrownBy(() -> batches(text)).hasMessageContaining(advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          n         | 0.222 | mean motion
          n (deg/d) | 0.222 | not used
          M         | 120   | mean anomaly
          M (deg)   | 120   | not used
          r         | 2.6   | distance or a magnitude
          r_au      | 2.6   | not used
          v (km/s)  | 17    | speed along the orbit
          T (yr)    | 4.4   | a period
          n_obs     | 55    | not used
          """)
  void besideOrbitsAShortNameMeansSomethingElse(String name, String cell, String note) {
    Table table = Tables.parse("name,diameter_km,a,e," + name + ";x,120,2.7,0.1," + cell);
    assertThat(BatchTable.start(Settings.defaults(), table, notes::add).timeYr()).isZero();
    assertThat(BatchTable.read(table)).containsExactly(new Batch(60.0, null, 1, 0.1, null));
    assertThat(notes.toString()).contains(note);
  }

  @Test
  void countsBesideDistancesAndTheirRestatementsStay() {
    assertThat(batches("r_km,n,a,total_mass_kg,number_err,freq;1,2e9,35,1e22,4,1"))
        .containsExactly(new Batch(1.0, null, 2e9, null, null));
    Table catalogue =
        Tables.parse("Number,Name,diameter_km,mass_kg,a,n,M;4,x,525,2.6e20,2.4,.27,9");
    assertThatCode(() -> BatchTable.check(catalogue.columns())).doesNotThrowAnyException();
    assertThat(BatchTable.read(catalogue)).extracting(Batch::number).containsExactly(1.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"number", "N", "count", "n_obj", "N_det"})
  void aCountedRowIsThatManyDetections(String count) {
    Table counted = observed("H_r,bias," + count + ";6.2,.1,3;7.2,.5,2;7.7,.5,0;9,.1,4");
    assertThat(notes.toString()).contains("9 detections, with Poisson errors", "count no body: 1");
    assertThat(counted).isEqualTo(observed("H_r,bias;6.2,.1;6.2,.1;6.2,.1;7.2,.5;7.2,.5"));
    assertThat(counted.number(1, "observed_number")).isEqualTo(34);
    assertThat(counted.number(1, "observed_error")).isCloseTo(Math.sqrt(308), within(1e-9));
    assertThat(observed("H_r," + count + ";6.2,3;7.2,20").number(1, "observed_number"))
        .isEqualTo(23);
  }

  @Test
  void theColdBeltWithItsErrorsFitsAsTheBuiltInOneDoes() {
    Observations own =
        SurveyTable.read(
            Tables.parse(
                "H_r,number,number_error;5.8,73.6,25.4;6.2,360.7,73;6.8,775.6,122.8;7.2,1485.9,211.8"
                    + ";7.8,3413.8,386.3;8.2,4171.6,614.1"),
            notes::add);
    Ensemble model =
        Ensemble.start(Runs.settings("size_distribution=power_law radius_km=20 max_radius_km=300"));
    Table fit = Comparison.of(model, own, Settings.defaults()).fit();
    Table builtIn = Comparison.of(model, Observations.builtIn(), Settings.defaults()).fit();
    assertThat(fit.number(0, "chi_square"))
        .isCloseTo(builtIn.number(0, "chi_square"), withinPercentage(1e-6));
    assertThat(fit.number(0, "detections")).isEqualTo(8 + 24 + 40 + 49 + 78 + 46);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          H_r,weight;7,12                  | give 1/weight as 'bias'
          H_r,N(<H),bias;7,12,1            | Take its differences
          D_km,N(>D);100,12                | Take its differences
          H_r,Nobs,bias;7,12,.1            | looks like a number of bodies
          H_r,N,N_debiased;7,12,900        | 'N_debiased' is not known
          H_r,population;7,360             | If it counts bodies
          H_r,count,bias;7,360.7,1         | in a column number_error
          H_r,count;7,                     | 'count' is empty
          H_r,count;7,-3                   | number is '-3'
          H_r,count,count_err;7,3,0        | number_error is '0'
          H_min,H_max,count;7,7.5,3        | give a size within each
          number,H;134340,-0.4             | or be their catalogue number
          H,a,ifree (arcsec);7,44,1        | ifree takes one of the units
          """)
  void aSurveyDropsNoCount(String text, String advice) {
    assertThatThrownBy(() -> survey(text)).hasMessageContaining(advice);
  }

  @Test
  void aSurveyTakesNoOrbitOrCatalogueNumberForACount() {
    assertThat(
            survey("Number,Name,H,a,i,n,Num_obs,per,ice_fraction;15760,x,7,44,2,.0034,90,1e5,.3"))
        .containsExactly(new Detection(Detection.Measure.H_V, 7, null, true, false));
    assertThat(survey("radius_km,h;50,0.01").get(0).value()).isEqualTo(50);
    survey("H_r,n,N(<H);7,5,9");
    assertThat(notes).contains("Columns that are not used beside 'n': N(<H)");
  }

  @Test
  void aGapInAnOrbitIsFilledOrSaid() {
    assertThat(survey("H_r,a,i,ifree;7,44,2,;7,44,9,;7,44,9,1;7,,1,1;7,44,,;7,-999,1,1"))
        .extracting(Detection::cold)
        .containsExactly(true, false, true, false, false, false);
    assertThat(notes.toString())
        .contains("Rows without 'ifree': 2. They are sorted by 'i'", "missing: 3, from row 4");
    assertThat(survey("H_r,a,ifree,comp;7,44,,cold;7,44,,"))
        .extracting(Detection::cold)
        .containsExactly(true, false);
    assertThat(notes.toString()).contains("sorted by 'comp'", "missing: 1, from row 2");
  }

  private List<Batch> batches(String text) {
    BatchTable.start(Settings.defaults(), Tables.parse(text), notes::add);
    return BatchTable.read(Tables.parse(text));
  }

  private List<Detection> survey(String text) {
    return SurveyTable.read(Tables.parse(text), notes::add).detections();
  }

  private Table observed(String text) {
    return Observations.of(survey(text)).cumulative(Settings.defaults());
  }
}
