package org.planetesimal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.planetesimal.Column;
import org.planetesimal.InvalidInputException;
import org.planetesimal.internal.Logarithm;
import org.planetesimal.internal.Unit;

/**
 * The columns that say how many bodies a row stands for. One is read. Any other is refused, unless
 * it only restates that one, since a row would else be taken for too few bodies.
 */
final class CountColumns {
  private static final List<String> NUMBER_NAMES =
      List.of(
          "number",
          "n",
          "count",
          "number_of_bodies",
          "num",
          "counts",
          "n_bodies",
          "n_objects",
          "n_obj",
          "number_of_objects",
          "num_objects",
          "n_det",
          "n_detections",
          "detections");

  static final Field NUMBER = Field.of("number", Field.Kind.NUMBER, Unit.NONE, NUMBER_NAMES);

  static final Field CUMULATIVE =
      Field.of("cumulative_number", Field.Kind.NUMBER, Unit.NONE, cumulativeNames());

  static final Field ERROR = Field.of("number_error", Field.Kind.NUMBER, Unit.NONE, errorNames());

  /** Such a word shows that a column like "MPC number" is no count. */
  private static final Pattern OTHER_WORD =
      Pattern.compile("catalog(ue)?|mpc|id|asteroid|serial|row|index|note|label|res(onance)?");

  private static final Pattern OF_SOMETHING_ELSE =
      Pattern.compile(
          "(bin|run|batch|model|sample|step|snapshot|class|field|block)(number|num|no)");

  private static final Pattern ERROR_WORD = Pattern.compile("err(or)?|unc(ertainty)?|sig(ma)?");

  /** In a list of known bodies, these are counted for each of them. */
  private static final Pattern OF_ONE_BODY =
      Pattern.compile(
          "n?obs(ervations)?|n?opp\\w*|n?nights?|n?sat\\w*|moons?|arc|tracklets?|images?|exp\\w*"
              + "|bands?|points?|pts|meas\\w*|epochs?|w\\d?|mag\\w*|motion|h|diam");

  /** Such a word shows a count even beside one of the above, as in "asteroid_count". */
  private static final Pattern PLAIN_COUNT = Pattern.compile("counts?|weights?|multiplicity");

  private static final Pattern MASS_WORD = Pattern.compile("m|mass(es)?|kg|mearth|msun");

  /** What a column that is no plain count may hold, and what the user can do about it. */
  private enum Kind {
    MASS(
        "tot(al)?|sum|batch|bin|cum(ul\\w*)?|frac(tion)?|per",
        "gives the mass of many bodies together. Give their number in a column 'number': the mass"
            + " of a row's bodies over that of one."),
    DENSITY(
        "per|pdf|differential|surface|sfd",
        "is a density, and no number of bodies. Multiply it by the width or area that it refers to,"
            + " and call the product 'number'."),
    SHARE(
        "frac(tion)?|share|percent(age)?|cdf|abundance",
        "is a share, and no number of bodies. Give the bodies of each row in a column 'number'."),
    CUMULATIVE(
        "cum(ul\\w*)?|ncum\\w*|csfd|brighter|larger|smaller",
        "looks cumulative. Take its differences, and give the bodies of each row alone in a column 'number'."),
    BIAS(
        "bias",
        "shows that a row stands for more bodies than one. Give 1/bias in a column 'number'."),
    WEIGHT(
        "weights?|wt|wgt|debias\\w*",
        "may say how many bodies a row stands for. If it does, give that in a single column"
            + " 'number'. In a survey, though, give 1/weight as 'bias', since one detection of great"
            + " weight is less certain than many."),
    COUNT(
        "d?n|nb|n(tot|bin|part|bod|ob[js]|det|eff|tno|kbo|ast|cold|hot|raw|true|est|corr)\\w*"
            + "|num(ber)?s?|num(of|ob[js]|bod)\\w*|counts?|cnt|bodies|objects|particles|detected"
            + "|detections|mult(iplicity)?|quantity|qty|amount|tally|occurrences",
        "looks like a number of bodies. If it counts those of each row, give them in a single"
            + " column 'number'."),
    TOTAL(
        "tot(al)?|sum|batch|freq\\w*",
        "shows that a row stands for many bodies. Give their number in a column 'number'.");

    private final Pattern word;
    private final String advice;

    Kind(String word, String advice) {
      this.word = Pattern.compile(word);
      this.advice = advice;
    }
  }

  /** A column that may count bodies, and is refused if it holds numbers. */
  private record Suspect(int column, String refusal) {}

  private final List<Suspect> suspects = new ArrayList<>();
  private final List<String> restated = new ArrayList<>();

  /**
   * Judges the columns that are not read. Their types may refuse them now, and else {@link #scan}.
   *
   * @param unread their positions
   * @param counted whether another column is read as the count
   */
  CountColumns(List<Column> columns, List<Integer> unread, boolean counted) {
    TableSigns signs = TableSigns.of(columns);
    for (int column : unread) {
      String name = columns.get(column).name();
      Kind kind = kindOf(name, signs).orElse(null);
      if (kind == null) {
        continue;
      }
      if (counted && restatesCount(name, kind)) {
        restated.add(name);
        continue;
      }
      String refusal =
          ("Column '" + name + "' is not known: it " + kind.advice)
              + (" To leave it out, " + ColumnMap.howToPassOver(name));
      if (NUMBER.couldHold(columns.get(column).type())) {
        throw new InvalidInputException(refusal);
      }
      suspects.add(new Suspect(column, refusal));
    }
  }

  /** Call this for every row. */
  void scan(Row row) {
    for (Suspect suspect : suspects) {
      if (NUMBER.couldHold(row.text(suspect.column()))) {
        throw new InvalidInputException(suspect.refusal());
      }
    }
  }

  /** Returns the columns that give the count again in another form. */
  List<String> restated() {
    return restated;
  }

  private static Optional<Kind> kindOf(String written, TableSigns signs) {
    ColumnName name = new ColumnName(written);
    if (name.isNote()
        || name.isNamed(OF_SOMETHING_ELSE)
        || name.hasWord(ERROR_WORD)
        || name.match(ERROR).isPresent()) {
      return Optional.empty();
    }
    if (name.match(CUMULATIVE).isPresent() || written.matches(".*[Nn] ?[(_]? ?[<>≤≥].*")) {
      return Optional.of(Kind.CUMULATIVE);
    }
    if (written.matches("(?i)(n|num|number)[ _]?dens.*|.*(?<![a-z])dn[ _/]*d.*")) {
      return Optional.of(Kind.DENSITY);
    }
    if (written.matches("(?i)(mtot|totalmass|dm[ _/]*d).*")) {
      return Optional.of(Kind.MASS);
    }
    boolean ofMass = name.hasWord(MASS_WORD);
    return Stream.of(Kind.values())
        .filter(kind -> name.hasWord(kind.word) && (kind != Kind.MASS || ofMass))
        .findFirst()
        .or(() -> Optional.of(Kind.COUNT).filter(count -> name.typosFrom(NUMBER) <= 1))
        .filter(kind -> !name.hasWord(OTHER_WORD) || name.hasWord(PLAIN_COUNT))
        .filter(kind -> !describesOneBody(written, kind, signs));
  }

  private static boolean describesOneBody(String name, Kind kind, TableSigns signs) {
    boolean catalogue = signs.elements() || (signs.named() && signs.observed());
    // JPL calls a period "per".
    boolean ofBody =
        new ColumnName(name).hasWord(OF_ONE_BODY) || name.matches("(?i)(rot_)?per(_y| \\(.*)?");
    return (ofBody && (signs.named() || signs.elements()))
        || (catalogue && (kind == Kind.SHARE || kind == Kind.TOTAL));
  }

  /** A weight or a second count would change the number; a density or a sum follows from it. */
  private static boolean restatesCount(String name, Kind kind) {
    return name.equals("exact_number")
        || (kind != Kind.COUNT && kind != Kind.WEIGHT)
        || Logarithm.in(name) != Logarithm.NONE;
  }

  private static List<String> cumulativeNames() {
    List<String> names = new ArrayList<>(List.of("cumulative_number", "cumulative", "cum"));
    for (String number : List.of("n", "number", "count", "counts", "num")) {
      for (String mark : List.of("cumulative", "cumul", "cum")) {
        names.addAll(List.of(mark + number, number + mark));
      }
      for (String more : List.of(">", ">=", "≥", "gt", "ge", "above", "larger", "larger_than")) {
        for (String size : List.of("", "d", "r", "m", "diameter", "radius", "mass", "size")) {
          names.addAll(List.of(number + more + size, "cumulative" + number + more + size));
        }
      }
    }
    return names;
  }

  private static List<String> errorNames() {
    List<String> names = new ArrayList<>();
    for (String number : NUMBER_NAMES) {
      for (String error : List.of("error", "err", "sigma", "uncertainty", "unc")) {
        names.addAll(List.of(number + "_" + error, error + "_" + number));
      }
      names.add("e_" + number);
    }
    return names;
  }
}
