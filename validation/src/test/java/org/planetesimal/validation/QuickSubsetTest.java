package org.planetesimal.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.planetesimal.validation.Result.Verdict;

/** The rows that take seconds, with the seeds and bands of the full validation. */
class QuickSubsetTest {
  @TestFactory
  Stream<DynamicTest> rowsMeetTheirBands() {
    List<Check> checks =
        Stream.of(
                ConstantVelocity.from8Km(),
                VelocityEvolution.from8Km(),
                VelocityEvolution.from800M(),
                Kernels.runawayChecks(),
                ExponentialStart.topic().checks())
            .flatMap(List::stream)
            .toList();
    Outcome outcome =
        Evaluation.of(
            List.of(new Topic("Quick", "", checks, List.of())),
            new PrintWriter(Writer.nullWriter()));

    return outcome.results().stream()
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
