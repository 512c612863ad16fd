package org.planetesimal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.planetesimal.Column;
import org.planetesimal.Setting;

/** Keeps the manual's tables equal to the code. With -Ddocs.update it rewrites them. */
class ManualTest {
  @Test
  void settingsAreThoseOfTheCatalogue() throws IOException {
    Map<String, String> tables = new LinkedHashMap<>();
    for (Setting.Group group : Setting.Group.values()) {
      tables.put(
          group.name().toLowerCase(Locale.ROOT),
          table(
              List.of("Key", "Flag", "Default", "Allowed", "Meaning"),
              Arrays.stream(Setting.values())
                  .filter(setting -> setting.group() == group)
                  .map(ManualTest::row)));
    }
    check("settings.md", tables);
  }

  @Test
  void columnsAreThoseOfTheTables() throws IOException {
    Map<String, List<Column>> all = Catalogue.tables();
    Map<String, String> tables = new LinkedHashMap<>();
    all.forEach(
        (name, columns) -> {
          List<Column> described = described(name, all);
          Stream<Column> own =
              columns.stream()
                  .filter(column -> isOwn(name, column, described))
                  .filter(column -> name.matches(".*history|comparison-.*") || !isSetting(column));
          tables.put(name, table(List.of("Column", "Type", "Meaning"), own.map(ManualTest::row)));
        });
    check("columns.md", tables);
  }

  /** Returns the columns that the page has described by the time it comes to a table. */
  private static List<Column> described(String table, Map<String, List<Column>> all) {
    String earlier =
        switch (table) {
          case "annuli", "sweep-summary" -> "summary";
          case "sweep-history" -> "history";
          default -> "";
        };
    return all.getOrDefault(earlier, List.of());
  }

  /** The statistics repeat one pattern, which the page shows once for each kind of column. */
  private static boolean isOwn(String table, Column column, List<Column> described) {
    return switch (table) {
      case "sweep-statistics" ->
          column.name().matches("model|error|runs|(median|min|max)_time_yr|commonest_verdict.*");
      case "sweep-ranking" -> !column.name().matches(".*_to_h(?!6$).*");
      default -> !described.contains(column);
    };
  }

  private static boolean isSetting(Column column) {
    return Setting.byKey(column.name()).isPresent();
  }

  private static List<String> row(Setting setting) {
    String flag = code(SettingFlags.flag(setting));
    return List.of(
        code(setting.key()),
        setting.type() == Column.Type.BOOLEAN
            ? flag + ", " + code(SettingFlags.negation(setting))
            : flag,
        setting.defaultText().isEmpty() ? "none" : setting.defaultText(),
        setting
            .allowed()
            .replaceFirst(" \\(units: .*\\)", "")
            .replaceFirst("^(a number from|one of) ", ""),
        setting.description());
  }

  private static List<String> row(Column column) {
    return List.of(
        code(column.name()), column.type().name().toLowerCase(Locale.ROOT), column.description());
  }

  private static String code(String text) {
    return "`" + text + "`";
  }

  private static String table(List<String> header, Stream<List<String>> rows) {
    return Stream.concat(Stream.of(header, header.stream().map(name -> "---").toList()), rows)
        .map(cells -> cells.stream().map(cell -> cell.replace("|", "\\|")).toList())
        .map(cells -> "| " + String.join(" | ", cells) + " |\n")
        .collect(Collectors.joining());
  }

  /** Each table follows a comment that names it. */
  private static void check(String page, Map<String, String> tables) throws IOException {
    Path file = Path.of("..", "docs", "reference", page);
    String expected = Files.readString(file);
    for (Map.Entry<String, String> table : tables.entrySet()) {
      String mark = "<!-- table: " + table.getKey() + " -->\n\n";
      assertThat(expected).contains(mark);
      expected =
          expected.replaceFirst(
              Pattern.quote(mark) + "(\\|.*\n)*+\n?",
              Matcher.quoteReplacement(mark + table.getValue() + "\n"));
    }
    if (Boolean.getBoolean("docs.update")) {
      Files.writeString(file, expected);
    }
    assertThat(Files.readString(file))
        .as("%s is out of date; see its last section", page)
        .isEqualTo(expected);
  }
}
