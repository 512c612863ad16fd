package org.planetesimal.input;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.planetesimal.InvalidInputException;
import org.planetesimal.internal.NumberList;

/**
 * Which mark a table uses for decimals. Most numbers show it themselves (0,8 or 1,234.5); they
 * decide for those that do not (1,234).
 */
final class DecimalMark {
  /** The sign, the digits with their marks, and the rest: an exponent or a unit. */
  private static final Pattern NUMBER =
      Pattern.compile("([+−-]?)([.,]?\\d(?:[\\d.,]|[ '’](?=\\d))*+)(.*)", Pattern.DOTALL);

  private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern WITH_POINT = grouped(",", "\\.");
  private static final Pattern WITH_COMMA = grouped("\\.", ",");
  private static final Pattern ALL_BUT_POINT = Pattern.compile("[^\\d.]");
  private static final Pattern ALL_BUT_COMMA = Pattern.compile("[^\\d,]");
  private static final Pattern COMMA_IN_NUMBER = Pattern.compile("\\d,\\d");
  private static final Pattern PLAIN =
      Pattern.compile("\\d{1,30}+(?:\\.\\d{0,30}+)?(?:[eE][+-]?\\d\\d?)?");
  private static final int LONGEST_NUMBER = 200;

  private boolean sawPoint;
  private boolean sawComma;
  private boolean sawSemicolons;

  private static Pattern grouped(String groupMark, String decimalMark) {
    return Pattern.compile(
        "(\\d*|[1-9]\\d{0,2}([ '’" + groupMark + "]\\d{3})+)(" + decimalMark + "\\d*)?");
  }

  static boolean startsWithNumber(String cell) {
    return parts(cell).matches();
  }

  /** Spreadsheets separate cells by semicolons where the comma is the decimal mark. */
  void scanSeparator(Row row) {
    sawSemicolons |= row.cells() instanceof TextRow text && text.separatedBySemicolons;
  }

  /** Learns from a cell that shows its decimal mark beyond doubt. */
  void scan(Row row, int column) {
    String cell = row.cells().get(column) instanceof String text ? text : "";
    if ((sawPoint || !cell.contains(".")) && (sawComma || !cell.contains(","))) {
      return;
    }
    Matcher parts = parts(cell);
    if (parts.matches() && !isAmbiguous(parts)) {
      String digits = parts.group(2);
      sawPoint |= digits.contains(".") && WITH_POINT.matcher(digits).matches();
      sawComma |= digits.contains(",") && WITH_COMMA.matcher(digits).matches();
    }
  }

  /** Rewrites a number with a decimal point and no thousands separators. Leaves other text. */
  String withPoint(String cell) {
    Matcher parts = parts(cell);
    if (!parts.matches()) {
      return cell;
    }
    String digits = parts.group(2);
    if (isAmbiguous(parts)) {
      boolean isDecimal = digits.contains(",") ? commasLikely() && !sawPoint : !commasLikely();
      if (!isDecimal) {
        throw new InvalidInputException(
            ("'" + cell + "' could mean " + digits.replaceAll("\\D", "") + " or ")
                + (digits.replace(',', '.') + ". Write it without a thousands separator, and use")
                + " one decimal mark throughout.");
      }
    }
    Pattern separators;
    if (WITH_POINT.matcher(digits).matches() && !isCommaDecimal(digits)) {
      separators = ALL_BUT_POINT;
    } else if (WITH_COMMA.matcher(digits).matches()) {
      separators = ALL_BUT_COMMA;
    } else {
      return cell;
    }
    return parts.group(1)
        + separators.matcher(digits).replaceAll("").replace(',', '.')
        + parts.group(3);
  }

  /** Refuses a list whose commas could be decimal marks, as the table's other commas are. */
  void checkList(String cell) {
    if (commasLikely() && COMMA_IN_NUMBER.matcher(cell).find()) {
      throw new InvalidInputException(NumberList.DOUBTFUL_COMMA);
    }
  }

  /** Tells whether the cell is a number as programs write it, with no doubt about its point. */
  boolean isPlain(String cell) {
    return !commasLikely() && PLAIN.matcher(cell).matches();
  }

  private boolean commasLikely() {
    return sawComma || (sawSemicolons && !sawPoint);
  }

  private static boolean isCommaDecimal(String digits) {
    return digits.contains(",") && AMBIGUOUS.matcher(digits).matches();
  }

  /** Nobody groups thousands before an exponent, so 1,234E+05 is not in doubt. */
  private static boolean isAmbiguous(Matcher parts) {
    return AMBIGUOUS.matcher(parts.group(2)).matches()
        && !parts.group(3).matches("[eEdD][+-]?\\d.*");
  }

  /** Folds full-width digits and no-break spaces, but not the superscript of 10³. */
  private static Matcher parts(String cell) {
    StringBuilder folded = new StringBuilder();
    if (cell.length() <= LONGEST_NUMBER) {
      for (int index = 0; index < cell.length(); index++) {
        char c = cell.charAt(index);
        if (Character.isSpaceChar(c)) {
          folded.append(' ');
        } else if (c >= '！' && c <= '～') {
          folded.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC));
        } else {
          folded.append(c);
        }
      }
    }
    return NUMBER.matcher(folded.toString().strip());
  }
}
