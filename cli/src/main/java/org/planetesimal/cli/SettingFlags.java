package org.planetesimal.cli;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.planetesimal.Column;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.input.ModelTable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Gives a command a flag for every setting of the catalogue. */
final class SettingFlags {
  private static final Pattern ADVICE =
      Pattern.compile("\\b(?:[Ss]et|[Rr]aise) (\\w+_\\w+)( to (?!go )\\w+)?");

  private SettingFlags() {}

  static String flag(Setting setting) {
    return "--" + ModelTable.nameWithoutUnit(setting).replace('_', '-');
  }

  static String negation(Setting setting) {
    return "--no-" + flag(setting).substring(2);
  }

  static void addTo(CommandSpec command) {
    addTo(command, List.of(Setting.values()));
  }

  static void addTo(CommandSpec command, List<Setting> settings) {
    for (Setting setting : settings) {
      OptionSpec.Builder option = OptionSpec.builder(flag(setting)).description(help(setting));
      if (setting.type() == Column.Type.BOOLEAN) {
        option.type(boolean.class);
        command.addOption(option.build());
        command.addOption(
            OptionSpec.builder(negation(setting)).type(boolean.class).hidden(true).build());
      } else {
        command.addOption(option.type(String.class).paramLabel(label(setting)).build());
      }
    }
  }

  /** Returns the settings whose flags were given. */
  static Settings given(CommandSpec command) {
    ParseResult parsed = command.commandLine().getParseResult();
    Settings settings = Settings.defaults();
    for (Setting setting : Setting.values()) {
      OptionSpec option = parsed.matchedOption(flag(setting));
      OptionSpec negated = parsed.matchedOption(negation(setting));
      if (option != null && negated != null) {
        throw new InvalidInputException(
            flag(setting) + " and " + negation(setting) + " contradict each other.");
      }
      if (negated != null) {
        settings = settings.with(setting, !negated.<Boolean>getValue());
      } else if (option != null) {
        settings = settings.with(setting, option.<Object>getValue().toString());
      }
    }
    return settings;
  }

  /** Puts the flag before a message about its setting, and says if the user never gave it. */
  static String explain(InvalidInputException refused, CommandSpec command) {
    ParseResult parsed = command.commandLine().getParseResult();
    return refused
            .setting()
            .map(s -> flag(s) + (parsed.hasMatchedOption(flag(s)) ? ": " : " was not given, so "))
            .orElse("")
        + refused.getMessage();
  }

  /** Follows advice such as "set until_radius_km to none" with the flag that does it. */
  static String withFlags(String message) {
    return ADVICE
        .matcher(message)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    found.group()
                        + Setting.byKey(found.group(1))
                            .map(
                                setting ->
                                    " ("
                                        + flag(setting)
                                        + Objects.toString(found.group(2), "").replace(" to", "")
                                        + ")")
                            .orElse("")));
  }

  private static String label(Setting setting) {
    if (!setting.choices().isEmpty()) {
      return "WORD";
    }
    String one = setting.unit().isEmpty() ? "NUMBER" : setting.unit();
    return setting.type() == Column.Type.TEXT ? one + ",..." : one;
  }

  private static String help(Setting setting) {
    StringBuilder help = new StringBuilder(setting.description().replace("%", "%%"));
    if (!setting.choices().isEmpty()) {
      help.append(" One of ").append(String.join(", ", setting.choices())).append('.');
    }
    if (setting.type() == Column.Type.BOOLEAN) {
      if (Settings.defaults().isOn(setting)) {
        help.append(" On, unless ").append(negation(setting)).append('.');
      }
    } else if (!setting.defaultText().isEmpty()) {
      help.append(" Default: ").append(setting.defaultText()).append('.');
    }
    return help.toString();
  }
}
