package org.planetesimal.cli.tables;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.planetesimal.InvalidInputException;
import org.planetesimal.internal.Logarithm;

/** Reads comments such as "inc is given in degrees". */
record UnitsInWords(List<String> names, ColumnNamer namer) {
  /** What may be a unit in words about a column, as in "in degrees", ": deg" and "[km / s]". */
  private static final Pattern MENTION =
      Pattern.compile("(?:^|\\bin\\b|[\\[(:=])(?=\\s*(([^\\s\\[\\]():=,]+)[^\\[\\]():=,]*))");

  private static final Pattern DEGREES =
      Pattern.compile("(?i)\\b(deg(rees?)?|arc(sec|min)\\w*|mrad)\\b|°");
  private static final Pattern RADIANS = Pattern.compile("(?i)\\brad(ians?)?\\b");

  /** Speaks of logarithmic values, and not of how the sizes are spaced or drawn. */
  private static final String LOG =
      "(?i:log_?10|log₁₀|logs?|lg|ln|dex|logarithm(?:s|ic)?)(?!\\p{L})"
          + "(?![- ]?(?i:spac|bin|grid|uniform|normal|step|interval|file|log|ax|plot))";

  private static final String ALL_COLUMNS =
      "(?i:\\b(?:values|columns|quantities|sizes|radii|diameters|masses|numbers|counts)\\b)";

  private static final Pattern FORMULA = Pattern.compile("[=~∝]\\s*[-−]?\\d");

  private static final Pattern COUNT = Pattern.compile("(?i)n|num(ber)?|counts?|n_?(obj|bod)\\w*");
  private static final Pattern CUMULATIVE = Pattern.compile("(?i)(?<!non-?|not )\\bcumulative\\b");

  /** Tells whether a column has the name of a plain count, and the words say that it is none. */
  static boolean callsCumulative(String name, String words) {
    return COUNT.matcher(name).matches() && CUMULATIVE.matcher(words).find();
  }

  void refuseDoubtfulCount(List<String> comments) {
    for (String name : names) {
      if (namer.knows(name)
          && namer.userNames().isEmpty()
          && comments.stream().anyMatch(text -> callsCumulative(name, text))) {
        throw new InvalidInputException(
            ("A comment speaks of cumulative numbers, and the name of column '"
                    + name
                    + "' does not. If it")
                + " holds those, call it cumulative_number; if not, remove that comment.");
      }
    }
  }

  /** Returns a unit or "" for each column. */
  List<String> units(String comment) {
    return names.stream().map(name -> unit(name, about(name, comment))).toList();
  }

  /** Refuses a column that a comment calls a logarithm, unless its name now says so too. */
  void refuseDoubtfulLogarithm(List<String> named, List<String> comments) {
    boolean anyLogarithm = named.stream().anyMatch(name -> Logarithm.in(name) != Logarithm.NONE);
    Pattern mention = Pattern.compile("\\b" + LOG);
    List<String> mentions =
        comments.stream()
            .filter(text -> mention.matcher(text).find() && !FORMULA.matcher(text).find())
            .toList();
    for (int at = 0; at < names.size() && !mentions.isEmpty(); at++) {
      String name = named.get(at);
      // In "radius_km", a comment may leave off the unit.
      String stem = word(names.get(at).replaceFirst("(?<=.)[ _(\\[].*", "")).pattern();
      String subject =
          "(?:"
              + word(names.get(at)).pattern()
              + "|"
              + stem
              + (anyLogarithm ? ")" : "|" + ALL_COLUMNS + ")");
      Pattern claim =
          Pattern.compile(
              ("\\b" + LOG + "[ (]*(?:of )?(?:the )?" + subject)
                  + ("|"
                      + subject
                      + "(?: (?:is|are|given|in|as|the|a|natural|decimal)\\b|[ :=(\\[,])+"
                      + LOG),
              Pattern.CASE_INSENSITIVE);
      if (namer.knows(name)
          && Logarithm.in(name) == Logarithm.NONE
          && mentions.stream().anyMatch(text -> claim.matcher(text).find())) {
        throw new InvalidInputException(
            ("A comment speaks of a logarithm, and the name of column '"
                    + name
                    + "' does not. If it")
                + " holds one, begin its name with log10_ or ln_; if not, remove that comment.");
      }
    }
  }

  /**
   * An angle without a unit is read as radians, or in a survey as degrees. Refuses it if the
   * comments speak only of the other unit.
   */
  void refuseDoubtfulAngle(List<String> named, List<String> comments) {
    String text = String.join("\n", comments);
    boolean survey = namer.kind() == TableKind.SURVEY;
    Pattern assumed = survey ? DEGREES : RADIANS;
    Pattern other = survey ? RADIANS : DEGREES;
    if (!other.matcher(text).find() || assumed.matcher(text).find()) {
      return;
    }
    for (String name : named) {
      if (namer.takesUnit(name, "deg") && namer.takesUnit(name, "rad")) {
        throw new InvalidInputException(
            ("A comment names a unit of angle, and column '" + name + "' has none.")
                + (survey
                    ? " Put _deg or _rad after its name."
                    : " Call it inclination_deg or inclination_rad."));
      }
    }
  }

  /** Returns the unit that the text mentions, if just one suits the column; else "". */
  private String unit(String name, String text) {
    List<String> fitting =
        MENTION
            .matcher(text)
            .results()
            .flatMap(
                mention ->
                    Stream.of(mention.group(1).strip(), mention.group(2))
                        .filter(unit -> namer.takesUnit(name, unit))
                        .limit(1))
            .distinct()
            .toList();
    // "From degrees to radians" does not say which the column has.
    boolean namesBoth = DEGREES.matcher(text).find() && RADIANS.matcher(text).find();
    return fitting.size() == 1 && !namesBoth ? fitting.get(0) : "";
  }

  /** Returns what follows a name, up to the end of the sentence or the next name. */
  private String about(String name, String comment) {
    Matcher own = word(name).matcher(comment);
    if (!own.find()) {
      return "";
    }
    String text = comment.substring(own.end()).split(";|\\. ", -1)[0];
    // The km of "log10(km)" is no unit of its own.
    text = text.replaceAll("\\b(" + LOG + ") ?[(\\[]([^()\\[\\]]*)[)\\]]", "$1 $2");
    for (String other : names) {
      // One letter could be a unit.
      if (!other.equals(name) && other.length() > 1) {
        text = word(other).split(text, -1)[0];
      }
    }
    return text;
  }

  /** A name of one letter counts only in its own case. */
  private static Pattern word(String name) {
    return Pattern.compile(
        "(?<![\\w.'])" + Pattern.quote(name) + "(?![\\w.'])",
        name.length() > 1 ? Pattern.CASE_INSENSITIVE : 0);
  }
}
