package org.planetesimal.knimetests.inside;

import static org.planetesimal.knimetests.inside.Kind.ANALYSE_GROWTH;
import static org.planetesimal.knimetests.inside.Kind.COAGULATE;
import static org.planetesimal.knimetests.inside.Kind.GROWTH_FIGURE;
import static org.planetesimal.knimetests.inside.Kind.INITIAL_DISTRIBUTION;
import static org.planetesimal.knimetests.inside.Kind.LOOP_END;
import static org.planetesimal.knimetests.inside.Kind.LOOP_START;
import static org.planetesimal.knimetests.inside.Kind.PARAMETER_SWEEP;
import static org.planetesimal.knimetests.inside.Kind.VELOCITY_EVOLVE;
import static org.planetesimal.knimetests.inside.Node.DISTRIBUTION;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.planetesimal.knimetests.Build;
import org.planetesimal.knimetests.inside.Chart.Axis;

/** Has KNIME build and save the paper's examples in workflows/. It runs only when named. */
class SaveExamples {
  private static final String HOW_TO_RUN =
      "Execute all, then select Analyse Growth or a Growth Figure to see its charts.";

  static Canvas example(String name, int columns, List<String> tags, String... paragraphs)
      throws Exception {
    return new Canvas(Build.path("workflows").resolve(name), columns, tags, paragraphs);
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

  /** Ends a row of the four nodes with a figure of ours and a plot of KNIME's. */
  private static void plotGrowth(Canvas canvas, Node analysis) throws Exception {
    canvas.place(
        3,
        1,
        "Largest radius\nagainst time",
        canvas.flow().only(VELOCITY_EVOLVE).then(GROWTH_FIGURE));
    canvas.place(
        4,
        0,
        analysis,
        DISTRIBUTION,
        new Chart(
            "Size distribution",
            new Axis("log10_radius_km", "log10 of the radius in km"),
            new Axis("log10_cumulative_number", "log10 of the number of larger bodies"),
            "snapshot_label"));
  }

  @Test
  void pluto() throws Exception {
    try (Canvas canvas =
        example(
            "1 Pluto in the Kuiper Belt",
            5,
            List.of("Kuiper Belt", "Pluto"),
            "Ten Earth masses of 800 m bodies orbit at 35 AU, and merge until one has Pluto's size:"
                + " the standard model of Kenyon and Luu (1998).",
            "Growth is slow and orderly at first. Then the gravity of the largest bodies draws in"
                + " the rest, and they run away. Their stirring of the small bodies ends the runaway.",
            HOW_TO_RUN + " Try another starting radius or seed in Initial Distribution.")) {
      Node start =
          canvas.place(0, 0, "800 m bodies\nat 35 AU", canvas.flow().add(INITIAL_DISTRIBUTION));
      Node growth = start.then(COAGULATE).set("snapshots_per_decade", 3);
      plotGrowth(
          canvas, evolveAndAnalyse(canvas, 2, 0, canvas.place(1, 0, "Until 1000 km", growth)));
    }
  }

  @Test
  void velocityEvolution() throws Exception {
    try (Canvas canvas =
        example(
            "2 With and without velocity evolution",
            5,
            List.of("Kuiper Belt", "Model comparison"),
            "Coagulate alone keeps all velocities as they start. Velocity Evolve joins its stage, so that velocities and growth are coupled. Each figure draws both.",
            "Collisions cool a swarm of 800 m bodies, so its runaway comes much earlier. Set the"
                + " radius to 8 km in Initial Distribution, and stirring delays Pluto instead.",
            "Execute all, then select a Growth Figure to see its image.")) {
      Node start =
          canvas.place(0, 0, "800 m bodies\nat 35 AU", canvas.flow().add(INITIAL_DISTRIBUTION));
      Node growth = start.then(COAGULATE);
      canvas.place(1, 0, "Until 1000 km", growth);
      Node coupled =
          canvas.place(
              2, 1, "Couples in stirring,\nfriction, damping, gas", growth.then(VELOCITY_EVOLVE));
      List<String> charts = List.of("growth", "velocity_history");
      List<String> labels = List.of("Largest radius\nagainst time", "Velocities\nagainst time");
      for (int row = 0; row < charts.size(); row++) {
        Node figure =
            growth
                .then(GROWTH_FIGURE)
                .alsoFrom(coupled)
                .set("chart", charts.get(row))
                .set("labels", "Constant velocities; Evolving velocities");
        canvas.place(4, row, labels.get(row), figure);
      }
    }
  }

  @Test
  void embryos() throws Exception {
    try (Canvas canvas =
        example(
            "3 Embryos at 1 AU",
            5,
            List.of("Terrestrial planets", "Runaway growth"),
            "Two thirds of an Earth mass of 8 km bodies orbit at 1 AU: the test case of Kenyon and"
                + " Luu (1998, section 2), after Wetherill and Stewart (1993).",
            "Orbits are short and the annulus is dense, so planetary embryos form in a hundred"
                + " thousand years. They show as a plateau at the end of the size distribution.",
            HOW_TO_RUN)) {
      Node start =
          canvas.flow().add(INITIAL_DISTRIBUTION).set("preset", "one_au").set("mass_ratio", 1.25);
      Node growth =
          canvas
              .place(0, 0, "8 km bodies\nat 1 AU", start)
              .then(COAGULATE)
              .set("until_radius_km", "none")
              .set("until_time_yr", "150 kyr")
              .set("snapshots_per_decade", 3);
      plotGrowth(
          canvas,
          evolveAndAnalyse(canvas, 2, 0, canvas.place(1, 0, "Until 150,000 years", growth)));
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
            4,
            List.of("Kuiper Belt", "Parameter sweep"),
            "Each row of the table is a disc. It succeeds if, within 100 Myr, it makes a body of"
                + " 1000 km and 100,000 bodies of 50 km: Figure 13 of Kenyon and Luu (1998).",
            "Late growth is random, so discs near the border can go either way. Each disc runs with three seeds, and the view shows their spread. The node's warning is a lesson too: in many of these discs small or fast bodies would really shatter, which the paper leaves out.",
            "Execute all, select Parameter Sweep, and click 'Which models make Pluto?' in its view. Add rows to the table, or columns named like other settings.")) {
      Node table =
          StockNodes.table(
              canvas.flow(),
              "mass_mearth:double,radius_km:double,eccentricity:double",
              models.toArray(String[]::new));
      canvas.place(0, 0, "One disc a row", table);
      Node sweep =
          table
              .then(PARAMETER_SWEEP)
              .set("until_time_yr", "100 Myr")
              .set("until_radius_km", "none")
              .set("repeats", 3);
      canvas.place(2, 0, "Three seeds each,\nfor 100 Myr", sweep);
    }
  }

  @Test
  void kernels() throws Exception {
    try (Canvas canvas =
        example(
            "5 Exact kernels",
            4,
            List.of("Smoluchowski equation", "Validation"),
            "The coagulation equation has exact solutions where the collision rate is constant, or"
                + " goes as the sum or the product of the two masses.",
            "Each figure lays the computed distribution over the exact one, at a dimensionless time"
                + " eta. The product kernel runs away at eta = 1.",
            "Execute all, then select a Growth Figure to see its image. A smaller mass ratio in Initial Distribution brings the curves closer.")) {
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
        canvas.place(
            2,
            row,
            "Computed and exact",
            growth.then(GROWTH_FIGURE).set("chart", "sizes").set("title", title));
      }
    }
  }

  @Test
  void loop() throws Exception {
    try (Canvas canvas =
        example(
            "6 A loop over the disc mass",
            8,
            List.of("Loops", "Flow variables"),
            "KNIME's own loop turns each row of the table into a flow variable, which overwrites"
                + " the setting mass_mearth of Initial Distribution. Any setting can be driven so.",
            "Loop End collects the summaries. Growth takes a time that is about inversely"
                + " proportional to the mass of the disc.",
            "Execute all, then open the view of the plot.")) {
      Node table = StockNodes.table(canvas.flow(), "mass_mearth:double", "2.5", "5", "10", "20");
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
          new Chart(
              "Time to grow Pluto",
              new Axis("mass_mearth", "Mass of the disc (Earth masses)"),
              new Axis("time_to_1000km_yr", "Time to a radius of 1000 km (yr)"),
              null));
    }
  }
}
