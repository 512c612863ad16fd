package org.planetesimal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.planetesimal.Setting;

/**
 * Users' scripts and saved work rely on every line of promises.txt. Add a line for what is new;
 * never change or remove one. Today's lines are written to target/promises.txt.
 */
class PromisesTest {
  @Test
  void flagsSettingsAndColumnsKeepTheirNamesAndTypes() throws IOException {
    List<String> lines = new ArrayList<>();
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Main.commandLine(new Terminal(nowhere, nowhere))
        .getSubcommands()
        .forEach(
            (name, command) ->
                command.getCommandSpec().options().stream()
                    .map(option -> "flag " + name + " " + option.longestName())
                    .forEach(lines::add));
    for (Setting setting : Setting.values()) {
      lines.add("setting " + setting.key() + " " + setting.type());
      setting.choices().forEach(word -> lines.add("choice " + setting.key() + " " + word));
    }
    Catalogue.tables()
        .forEach(
            (table, columns) ->
                columns.forEach(
                    c -> lines.add("column " + table + " " + c.name() + " " + c.type())));
    Files.write(Path.of("target/promises.txt"), lines);

    assertThat(lines)
        .containsExactlyElementsOf(Files.readAllLines(Path.of("src/test/resources/promises.txt")));
  }
}
