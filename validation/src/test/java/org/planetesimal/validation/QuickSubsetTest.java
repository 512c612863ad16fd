package org.planetesimal.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.planetesimal.validation.convergence.SmoothScheme;
import org.planetesimal.validation.fragmentation.Cascades;
import org.planetesimal.validation.harness.Check;
import org.planetesimal.validation.harness.Evaluation;
import org.planetesimal.validation.harness.Exhibit;
import org.planetesimal.validation.harness.Outcome;
import org.planetesimal.validation.harness.Reports;
import org.planetesimal.validation.harness.Result.Verdict;
import org.planetesimal.validation.harness.Topic;
import org.planetesimal.validation.kernels.ExponentialStart;
import org.planetesimal.validation.kernels.Kernels;
import org.planetesimal.validation.paper.ConstantVelocity;
import org.planetesimal.validation.paper.VelocityEvolution;

/** The rows that take seconds, with the seeds and bands of the full validation. */
class QuickSubsetTest {
  private static Outcome evaluate(List<Check> checks, List<Exhibit> exhibits) {
    return Evaluation.of(
        List.of(new Topic("quick", "Quick", "", "", checks, exhibits)),
        new PrintWriter(Writer.nullWriter()));
  }

  @Test
  void quickFiguresHaveNoEmptyCurve() {
    Pattern quick = Pattern.compile("Figure (1|3|7|9|14|15|16|17|18)\\.");
    List<Exhibit> exhibits =
        Validation.topics().stream()
            .flatMap(topic -> topic.exhibits().stream())
            .filter(exhibit -> quick.matcher(exhibit.title()).lookingAt())
            .toList();

    List<String> charts =
        Reports.html(evaluate(List.of(), exhibits))
            .lines()
            .filter(line -> line.contains("<figure>"))
            .toList();

    assertThat(charts)
        .hasSize(15)
        .allMatch(chart -> chart.contains("\"x\":[") && !chart.contains("\"x\":[]"));
  }

  @TestFactory
  Stream<DynamicTest> rowsMeetTheirBands() {
    List<Check> checks =
        Stream.of(
                ConstantVelocity.from8Km(),
                VelocityEvolution.from8Km(),
                VelocityEvolution.from800M(),
                Kernels.runawayChecks(),
                Kernels.smoothChecks(),
                SmoothScheme.equalBodyChecks(),
                Cascades.quickChecks(),
                ExponentialStart.topic().checks())
            .flatMap(List::stream)
            .toList();

    return evaluate(checks, List.of()).results().stream()
        .map(
            result ->
                dynamicTest(
                    result.check().name(),
                    () ->
                        assertThat(result.verdict())
                            .as("%s", result.cells())
                            .isIn(Verdict.PASS, Verdict.KNOWN_MISS)));
  }
}
