package org.planetesimal.knimetests.inside;

import static org.planetesimal.knimetests.inside.Kind.ANALYSE_GROWTH;
import static org.planetesimal.knimetests.inside.Kind.COAGULATE;
import static org.planetesimal.knimetests.inside.Kind.COMPARE;
import static org.planetesimal.knimetests.inside.Kind.FRAGMENT;
import static org.planetesimal.knimetests.inside.Kind.GROWTH_FIGURE;
import static org.planetesimal.knimetests.inside.Kind.INITIAL_DISTRIBUTION;
import static org.planetesimal.knimetests.inside.Kind.VELOCITY_EVOLVE;
import static org.planetesimal.knimetests.inside.SaveExamples.example;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Has KNIME build and save the examples that go beyond the paper. It runs only when named. */
class SaveLaterExamples {
  /** Adds a Coagulate that only the clock stops. */
  private static Node coagulateFor(String time, Node start) throws Exception {
    return start.then(COAGULATE).set("until_radius_km", "none").set("until_time_yr", time);
  }

  private static Node figure(Node source, String chart) throws Exception {
    return source.then(GROWTH_FIGURE).set("chart", chart);
  }

  @Test
  void strongAndWeakIce() throws Exception {
    try (Canvas canvas =
        example(
            "7 Pluto with strong and weak ice",
            6,
            List.of("Kuiper Belt", "Pluto", "Fragmentation"),
            "The paper's 800 m model without gas, but now collisions can crater and shatter. Each Fragment joins the stage with its own material.",
            "Both ices make a body of 1000 km in 60 to 80 Myr. Then the large bodies stir the small ones, which grind each other to dust, and growth runs out of food. After 1 Gyr 92% of the strong ice is dust, and 96% of the weak. The largest body is a matter of chance: five seeds give about 2300 to 2900 km with strong ice, and 1600 to 1950 km with weak.",
            "Execute all, then select Growth Figure or an Analyse Growth.")) {
      Node start =
          canvas.place(0, 0.7, "800 m bodies\nat 35 AU", canvas.flow().add(INITIAL_DISTRIBUTION));
      Node growth = canvas.place(1, 0.7, "For 1 Gyr", coagulateFor("1 Gyr", start));
      Node coupled =
          canvas.place(2, 0.7, "Without gas", growth.then(VELOCITY_EVOLVE).set("gas_drag", false));
      Node strong = canvas.place(3, 0, "Strong ice", coupled.then(FRAGMENT));
      Node weak =
          canvas.place(3, 1.4, "Weak ice", coupled.then(FRAGMENT).set("material", "weak_ice"));
      canvas.place(5, 0, "Tables and charts\nof strong ice", strong.then(ANALYSE_GROWTH));
      canvas.place(5, 1.4, "Tables and charts\nof weak ice", weak.then(ANALYSE_GROWTH));
      String labels = "Strong ice; Weak ice";
      canvas.place(
          4, 0.7, "Largest radii", figure(strong, "growth").alsoFrom(weak).set("labels", labels));
    }
  }

  @Test
  void debrisRing() throws Exception {
    try (Canvas canvas =
        example(
            "8 A debris ring brightens and fades",
            6,
            List.of("Debris discs", "Dust", "Fragmentation"),
            "Ten Earth masses of 800 m bodies at 35 AU, with the modern rates, weakly turbulent gas that damps the debris, and the strong bodies of Kenyon and Bromley.",
            "At first, gentle collisions make debris that is too slow to grind on, so the first hump of the chart is dashed as doubtful. Once planets stir the ring, a true cascade begins: the dust catches about 0.007% of the starlight near 140 Myr, and is some seventeen times fainter by 1 Gyr, as its supply is used up. Nearly all of that light is extrapolated from bodies of 1 m.",
            "Execute all, then select a Growth Figure or Analyse Growth.")) {
      Node start =
          canvas.place(0, 0, "800 m bodies\nat 35 AU", canvas.flow().add(INITIAL_DISTRIBUTION));
      Node growth =
          coagulateFor("1 Gyr", start)
              .set("collision_rate", "inaba")
              .set("snapshots_per_decade", 16);
      Node coupled =
          canvas
              .place(1, 0, "For 1 Gyr", growth)
              .then(VELOCITY_EVOLVE)
              .set("velocity_rates", "ohtsuki")
              .set("drag_law", "all_regimes")
              .set("turbulence_gamma", "1e-4")
              .set("gas_drift", false);
      Node broken =
          canvas
              .place(2, 0, "Drag on all sizes,\nwithout drift", coupled)
              .then(FRAGMENT)
              .set("material", "kb_strong");
      canvas.place(3, 0, "Down to 1 m", broken);
      canvas.place(5, 0, "Summary, history,\ndistribution", broken.then(ANALYSE_GROWTH));
      canvas.place(4, 1, "Brightness\nof the dust", figure(broken, "dust_brightness"));
      canvas.place(5, 1, "Where the\nmass went", figure(broken, "mass_budget"));
    }
  }

  @Test
  void coldKuiperBelt() throws Exception {
    try (Canvas canvas =
        example(
            "9 What made the cold Kuiper Belt",
            5,
            List.of("Kuiper Belt", "Observations", "Streaming instability"),
            "Two origins, each against the cold Kuiper Belt of the survey OSSOS. A good fit has a χ² of about 5.",
            "Above, the paper's 800 m bodies grow until one is as large as Pluto. That does not fit: χ² is 86 on 5 degrees of freedom, and about 20 bodies over 200 km should be left, where none is seen. The smooth mass scheme gives 62, which is no fit either.",
            "Below, a light belt is born with large bodies, as the streaming instability makes them, and evolves for 4.5 Gyr. It fits, with χ² = 7.6. But its starting shape was itself fitted to this survey, so the run shows only that so light a belt keeps its shape: with one Earth mass, χ² is 24.",
            "This compares shapes, and leaves out later erosion and ejection. Execute all, then select a Compare with Observations.")) {
      Node small =
          canvas.place(
              0, 0, "800 m bodies,\n10 Earth masses", canvas.flow().add(INITIAL_DISTRIBUTION));
      Node tapered =
          canvas
              .flow()
              .add(INITIAL_DISTRIBUTION)
              .set("semi_major_axis_au", 45)
              .set("mass_mearth", 0.01)
              .set("size_distribution", "tapered")
              .set("radius_km", 1)
              .set("density_g_cm3", 1);
      canvas.place(0, 1, "Born large,\n0.01 Earth masses", tapered);
      List<Node> growths =
          List.of(
              canvas.place(1, 0, "Until 1000 km", small.then(COAGULATE)),
              canvas.place(
                  1,
                  1,
                  "For 4.5 Gyr",
                  coagulateFor("4.5 Gyr", tapered).set("mass_scheme", "smooth")));
      for (int row = 0; row < growths.size(); row++) {
        Node coupled =
            canvas.place(
                2,
                row,
                "Couples in stirring,\nfriction, damping, gas",
                growths.get(row).then(VELOCITY_EVOLVE));
        canvas.place(4, row, "Against the\ncold belt", coupled.then(COMPARE));
      }
    }
  }

  @Test
  void disc() throws Exception {
    try (Canvas canvas =
        example(
            "10 A wave of growth crosses a disc",
            6,
            List.of("Debris discs", "Planetesimal disc", "Fragmentation"),
            "A hundred Earth masses of 800 m bodies fill 32 annuli from 30 to 150 AU, on a coarse grid and without gas.",
            "Growth is slower farther out, so it crosses the disc as a wave: bodies of 100 km form at 31 AU after 40 Myr, and at 100 AU after nearly 1 Gyr. Behind its front, the new planets stir the small bodies and grind them down. So a bright ring of dust moves outward, and the disc fades inside it.",
            "Execute all, which takes under a minute. Then select a Growth Figure for its map, or Analyse Growth, whose last output has the milestones of each annulus.")) {
      Node start =
          canvas.flow().add(INITIAL_DISTRIBUTION).set("preset", "outer_disc").set("mass_ratio", 2);

      Node growth = coagulateFor("1 Gyr", canvas.place(0, 0, "32 annuli,\n30 to 150 AU", start));
      Node coupled =
          canvas.place(1, 0, "For 1 Gyr", growth).then(VELOCITY_EVOLVE).set("gas_drag", false);
      Node broken =
          canvas
              .place(2, 0, "Without gas", coupled)
              .then(FRAGMENT)
              .set("material", "kb_strong")
              .set("min_radius_km", "10 m");
      canvas.place(3, 0, "Down to 10 m", broken);
      canvas.place(5, 0, "Tables and maps", broken.then(ANALYSE_GROWTH).withPort("Annuli"));
      canvas.place(4, 1, "Map of the\nlargest radius", figure(broken, "radius_map"));
      canvas.place(5, 1, "Map of the\ndust's brightness", figure(broken, "brightness_map"));
    }
  }
}
