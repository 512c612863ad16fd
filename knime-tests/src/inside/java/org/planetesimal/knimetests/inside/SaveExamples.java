package org.planetesimal.knimetests.inside;

import static org.planetesimal.knimetests.inside.Kind.ANALYSE_GROWTH;
import static org.planetesimal.knimetests.inside.Kind.COAGULATE;
import static org.planetesimal.knimetests.inside.Kind.CONCATENATE;
import static org.planetesimal.knimetests.inside.Kind.INITIAL_DISTRIBUTION;
import static org.planetesimal.knimetests.inside.Kind.LOOP_END;
import static org.planetesimal.knimetests.inside.Kind.LOOP_START;
import static org.planetesimal.knimetests.inside.Kind.PARAMETER_SWEEP;
import static org.planetesimal.knimetests.inside.Kind.VELOCITY_EVOLVE;
import static org.planetesimal.knimetests.inside.Node.DISTRIBUTION;
import static org.planetesimal.knimetests.inside.Node.HISTORY;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.planetesimal.knimetests.Build;

/** Has KNIME build and save the examples in workflows/. It runs only when named. */
class SaveExamples {
  private static final String HOW_TO_RUN =
      "Execute all, then open the view of Analyse Growth or of a plot.";

  private static Canvas example(String name, String... paragraphs) throws Exception {
    String heading = name.substring(name.indexOf(' ') + 1);
    return new Canvas(Build.path("workflows").resolve(name), heading, paragraphs);
  }

  /** Adds Velocity Evolve and Analyse Growth side by side, from the given column. */
  private static Node evolveAndAnalyse(Canvas canvas, int column, double row, Node growth)
      throws Exception {
    Node coupled =
        canvas.place(
            column,
            row,
            "Couples in stirring,\nfriction, damping, gas",
            growth.then(VELOCITY_EVOLVE));
    return canvas.place(
        column + 1, row, "Summary, history,\ndistribution", coupled.then(ANALYSE_GROWTH));
  }

  private static void plotGrowth(Canvas canvas, Node analysis) {
    canvas.place(
        5, 0, analysis, HISTORY, Chart.line("Largest radius", "time_yr", "log10_r_max_km"));
    canvas.place(
        5,
        1,
        analysis,
        DISTRIBUTION,
        Chart.scatter(
            "Size distribution", "log10_radius_km", "log10_cumulative_number", "snapshot_label"));
    canvas.place(
        5,
        2,
        analysis,
        DISTRIBUTION,
        Chart.scatter("Horizontal velocity", "log10_radius_km", "log10_h_m_s", "snapshot_label"));
  }

  @Test
  void pluto() throws Exception {
    try (Canvas canvas =
        example(
            "1 Pluto in the Kuiper Belt",
            "Ten Earth masses of 800 m bodies orbit at 35 AU, and merge until one has Pluto's size:"
                + " the standard model of Kenyon and Luu (1998).",
            "Growth is slow and orderly at first. Then the gravity of the largest bodies draws in"
                + " the rest, and they run away. Their stirring of the small bodies ends the runaway.",
            HOW_TO_RUN + " Try another starting radius or seed in Initial Distribution.")) {
      Node start =
          canvas.place(0, 1, "800 m bodies\nat 35 AU", canvas.flow().add(INITIAL_DISTRIBUTION));
      Node growth = start.then(COAGULATE).set("snapshots_per_decade", 3);
      plotGrowth(
          canvas, evolveAndAnalyse(canvas, 2, 1, canvas.place(1, 1, "Until 1000 km", growth)));
    }
  }

  @Test
  void velocityEvolution() throws Exception {
    try (Canvas canvas =
        example(
            "2 With and without velocity evolution",
            "The upper branch keeps all velocities as they start. In the lower one, Velocity Evolve"
                + " runs the same stage again with velocities and growth coupled.",
            "Collisions cool a swarm of 800 m bodies, so its runaway comes much earlier. Set the"
                + " radius to 8 km in Initial Distribution, and stirring delays Pluto instead.",
            HOW_TO_RUN)) {
      Node start =
          canvas.place(0, 0, "800 m bodies\nat 35 AU", canvas.flow().add(INITIAL_DISTRIBUTION));
      Node growth = start.then(COAGULATE);
      Node coupled = evolveAndAnalyse(canvas, 2, 1, canvas.place(1, 0, "Until 1000 km", growth));
      Node constant = canvas.place(3, 0, "Constant velocities", growth.then(ANALYSE_GROWTH));
      Node upper =
          canvas.place(
              4,
              0,
              "Names the history",
              StockNodes.labelled(constant, HISTORY, "velocities", "constant"));
      Node lower =
          canvas.place(
              4,
              1,
              "Names the history",
              StockNodes.labelled(coupled, HISTORY, "velocities", "evolving"));
      Node both = canvas.place(5, 0.5, "Both histories", upper.then(CONCATENATE).from(lower, 1, 2));
      canvas.place(
          6,
          0,
          both,
          1,
          Chart.scatter("Largest radius", "time_yr", "log10_r_max_km", "velocities"));
      canvas.place(
          6,
          1,
          both,
          1,
          Chart.scatter("Mean velocity", "time_yr", "log10_h_mean_m_s", "velocities"));
    }
  }

  @Test
  void embryos() throws Exception {
    try (Canvas canvas =
        example(
            "3 Embryos at 1 AU",
            "Two thirds of an Earth mass of 8 km bodies orbit at 1 AU: the test case of Kenyon and"
                + " Luu (1998, section 2), after Wetherill and Stewart (1993).",
            "Orbits are short and the annulus is dense, so planetary embryos form in a hundred"
                + " thousand years. They show as a plateau at the end of the size distribution.",
            HOW_TO_RUN)) {
      Node start =
          canvas.flow().add(INITIAL_DISTRIBUTION).set("preset", "one_au").set("mass_ratio", 1.25);
      Node growth =
          canvas
              .place(0, 1, "8 km bodies\nat 1 AU", start)
              .then(COAGULATE)
              .set("until_radius_km", 10_000)
              .set("until_time_yr", "150 kyr")
              .set("snapshots_per_decade", 3);
      plotGrowth(
          canvas,
          evolveAndAnalyse(canvas, 2, 1, canvas.place(1, 1, "Until 150,000 years", growth)));
    }
  }

  @Test
  void sweep() throws Exception {
    List<String> models = new ArrayList<>();
    for (String eccentricity : List.of("0.001", "0.01")) {
      for (String radiusKm : List.of("0.08", "0.8", "8")) {
        for (String massMearth : List.of("1", "3", "6", "10", "20", "30")) {
          models.add(String.join(",", massMearth, radiusKm, eccentricity));
        }
      }
    }
    try (Canvas canvas =
        example(
            "4 Which discs make Pluto",
            "Each row of the table is a disc. It succeeds if, within 100 Myr, it makes a body of"
                + " 1000 km and 100,000 bodies of 50 km: Figure 13 of Kenyon and Luu (1998).",
            "Late growth is random, so discs near the border can go either way. Raise the repeats"
                + " in Parameter Sweep to see the spread. The node warns of discs whose small or fast bodies would really shatter.",
            "Execute all, then open the view of a plot. Add rows to the table, or columns named like other settings.")) {
      Node table =
          StockNodes.table(
              canvas.flow(),
              "mass_mearth:double,radius_km:double,eccentricity:double",
              models.toArray(String[]::new));
      canvas.place(0, 0.5, "One disc a row", table);
      Node sweep =
          canvas.place(
              1,
              0.5,
              "Until 1000 km\nor 100 Myr",
              table.then(PARAMETER_SWEEP).set("until_time_yr", "100 Myr"));
      List<Double> eccentricities = List.of(0.001, 0.01);
      for (int row = 0; row < eccentricities.size(); row++) {
        double eccentricity = eccentricities.get(row);
        Node rows =
            canvas.place(
                3,
                row,
                "e = " + eccentricity,
                StockNodes.rowsWhere(sweep, 1, "eccentricity", "EQ", eccentricity));
        canvas.place(
            4,
            row,
            rows,
            1,
            Chart.scatter(
                "Verdict for e = " + eccentricity, "mass_mearth", "radius_km", "verdict"));
      }
    }
  }

  @Test
  void kernels() throws Exception {
    try (Canvas canvas =
        example(
            "5 Exact kernels",
            "The coagulation equation has exact solutions where the collision rate is constant, or"
                + " goes as the sum or the product of the two masses.",
            "Each plot lays the computed distribution over the exact one, at a dimensionless time"
                + " eta. The product kernel runs away at eta = 1.",
            HOW_TO_RUN
                + " A smaller mass ratio in Initial Distribution brings the curves closer.")) {
      Node start =
          canvas.place(
              0, 1, "Equal bodies", canvas.flow().add(INITIAL_DISTRIBUTION).set("mass_ratio", 1.1));
      List<String> kernels = List.of("constant", "sum", "product");
      List<String> etas = List.of("100", "3", "0.8");
      for (int row = 0; row < kernels.size(); row++) {
        String title = kernels.get(row) + " kernel, eta = " + etas.get(row);
        // The kernel's time is 1 Myr by default.
        Node growth =
            start
                .then(COAGULATE)
                .set("collision_rate", kernels.get(row))
                .set("until_time_yr", etas.get(row) + " Myr")
                .set("snapshots_per_decade", 0);
        canvas.place(1, row, title.replace(", ", ",\n"), growth);
        Node analysis =
            canvas.place(2, row, "With the\nexact solution", growth.then(ANALYSE_GROWTH));
        Node last =
            canvas.place(
                3,
                row,
                "Final snapshot",
                StockNodes.rowsWhere(analysis, DISTRIBUTION, "time_yr", "GT", 0));
        canvas.place(
            4,
            row,
            last,
            1,
            Chart.line(
                title,
                "log10_mass_kg",
                "log10_cumulative_number",
                "log10_exact_cumulative_number"));
      }
    }
  }

  @Test
  void loop() throws Exception {
    try (Canvas canvas =
        example(
            "6 A loop over the disc mass",
            "KNIME's own loop turns each row of the table into a flow variable, which overwrites"
                + " the setting mass_mearth of Initial Distribution. Any setting can be driven so.",
            "Loop End collects the summaries. Growth takes a time that is about inversely"
                + " proportional to the mass of the disc.",
            "Execute all, then open the view of the plot.")) {
      Node table = StockNodes.table(canvas.flow(), "mass_mearth:double", "5", "10", "20", "40");
      Node loop =
          canvas.place(
              1,
              0,
              "A variable\nfor each row",
              canvas.place(0, 0, "Disc masses", table).then(LOOP_START));
      // Until the loop runs its variable has this value, and the usual 0 is no valid mass.
      loop.editModel(model -> model.addDouble("default_value_double", 10));
      Node start =
          canvas
              .flow()
              .add(INITIAL_DISTRIBUTION)
              .from(loop, 1, 0)
              .bind("mass_mearth", "mass_mearth");
      Node growth = canvas.place(2, 0.5, "Mass from\nthe variable", start).then(COAGULATE);
      Node analysis =
          evolveAndAnalyse(canvas, 4, 0.5, canvas.place(3, 0.5, "Until 1000 km", growth));
      Node end = canvas.place(6, 0.5, "A summary\nfor each mass", analysis.then(LOOP_END));
      canvas.place(
          7,
          0.5,
          end,
          1,
          Chart.line("Growth time", "mass_mearth", "time_to_100km_yr", "time_to_1000km_yr"));
    }
  }
}
