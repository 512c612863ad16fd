package org.planetesimal.knime;

import java.lang.reflect.Field;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.persistence.Persist;
import org.planetesimal.Setting;
import org.planetesimal.internal.charts.html.Page;
import org.planetesimal.knime.dialog.Parameters;
import org.planetesimal.knime.dialog.analysis.AnalyseGrowthParameters;
import org.planetesimal.knime.dialog.analysis.CompareParameters;
import org.planetesimal.knime.dialog.field.ChoiceField;
import org.planetesimal.knime.dialog.process.CoagulateParameters;
import org.planetesimal.knime.dialog.process.FragmentParameters;
import org.planetesimal.knime.dialog.process.StopRuleParameters;
import org.planetesimal.knime.dialog.process.VelocityEvolveParameters;
import org.planetesimal.knime.dialog.start.InitialDistributionParameters;
import org.planetesimal.knime.dialog.sweep.ParameterSweepParameters;

/** Puts a page's advice into the words of the dialogs: labels for keys, and where they are. */
final class DialogWords {
  /** A key that is not quoted from a user, and the word that it is to be set to, if any. */
  private static final Pattern KEY =
      Pattern.compile("(?<![\\w'])([a-z0-9]+_\\w+)(?:( to | )([a-z]\\w*))?");

  private static final Pattern ADVISED_KEY =
      Pattern.compile("(?<=[Ss]et |[Rr]aise )" + KEY.pattern());

  /** Every process node has the fields of the stop rule, so the first entry takes them. */
  private static final List<Dialog> OF_CHAIN =
      List.of(
          new Dialog(
              "the first process node of the stage, usually Coagulate", StopRuleParameters.class),
          new Dialog("Initial Distribution", InitialDistributionParameters.class),
          new Dialog("Coagulate", CoagulateParameters.class),
          new Dialog("Velocity Evolve", VelocityEvolveParameters.class),
          new Dialog("Fragment", FragmentParameters.class),
          new Dialog("Analyse Growth", AnalyseGrowthParameters.class),
          new Dialog("Compare with Observations", CompareParameters.class));

  /** Any other key is a column of the table of models, and stays. */
  private static final List<Dialog> OF_SWEEP =
      List.of(new Dialog("Parameter Sweep", ParameterSweepParameters.class));

  private record Dialog(String node, Class<?> parameters) {
    Optional<Field> field(String key) {
      return Parameters.fieldsWith(Persist.class, parameters).stream()
          .filter(field -> Parameters.keyOf(field).equals(key))
          .findFirst();
    }
  }

  private DialogWords() {}

  static String inPageOfChain(String html) {
    return Page.reword(html, text -> reword(text, KEY, OF_CHAIN));
  }

  static String inPageOfSweep(String html) {
    return Page.reword(html, text -> reword(text, KEY, OF_SWEEP));
  }

  /**
   * Rewords the advice in a node's warning. It keeps the keys, for those who use flow variables.
   */
  static String inWarning(String text, Parameters node) {
    return reword(
        text, ADVISED_KEY, node instanceof ParameterSweepParameters ? OF_SWEEP : OF_CHAIN);
  }

  private static String reword(String text, Pattern keys, List<Dialog> dialogs) {
    Set<String> places = new LinkedHashSet<>();
    String reworded =
        keys.matcher(text)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        labelled(found, keys.equals(ADVISED_KEY), dialogs, places)));
    return reworded + String.join("", places);
  }

  private static String labelled(
      MatchResult found, boolean keepsKey, List<Dialog> dialogs, Set<String> places) {
    for (Dialog dialog : dialogs) {
      Field field = dialog.field(found.group(1)).orElse(null);
      if (field != null) {
        Widget widget = field.getAnnotation(Widget.class);
        String label = "“" + widget.title() + "”";
        places.add(
            " "
                + label
                + " is in "
                + dialog.node
                + (widget.advanced() ? ", under the advanced settings." : "."));
        return label + (keepsKey ? " (" + found.group(1) + ")" : "") + choice(found, field);
      }
    }
    if (dialogs.equals(OF_SWEEP) && Setting.byKey(found.group(1)).isPresent()) {
      places.add(" " + found.group(1) + " is a column of the table of models, which you can add.");
    }
    return found.group();
  }

  /** Returns what follows the key, with a drop-down list's label for its word. */
  private static String choice(MatchResult found, Field field) {
    String word = found.group(3);
    return word == null
        ? ""
        : ChoiceField.labelOf(field, word)
            .map(label -> (found.group(2).isBlank() ? " set to “" : " to “") + label + "”")
            .orElse(found.group(2) + word);
  }
}
