package org.planetesimal.cli.tables.integrity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.planetesimal.InvalidInputException;
import org.planetesimal.internal.Cells;

/** What the lines around a text table say of how many rows it has. */
public final class DeclaredRows {
  /**
   * IPAC's keyword, and what astropy, pandas and R print. The number is in the group that matches.
   */
  private static final Pattern BY_PROGRAM =
      Pattern.compile(
          "\\\\\\s*RowsRetrieved\\s*=\\s*['\"]?\\s*(\\d{1,18})|<Q?Table[^>]* length=(\\d{1,18})"
              + "|Length = (\\d{1,18}) rows|\\[(\\d{1,18}) rows x|# A tibble: ([\\d,]{1,18}) ");

  /** A comment or a keyword, which may have outlived a change to the table. */
  private static final Pattern IN_WORDS =
      Pattern.compile(
          "(?i)(?:\\b(?:n_?rows?|num_?rows|naxis2|rowsretrieved|row_?count|n_?records"
              + "|number of (?:rows|records))|^\\W*(?:rows|records))\\W{1,20}(\\d{1,18})\\b(?![.,]\\d)"
              + "|^\\W*(\\d{1,18}) (?:rows|records)\\W*$");

  /** As archives, R and others say that they left rows out. */
  private static final Pattern CUT_SHORT =
      Pattern.compile(
          "(?i)QUERY_STATUS\\W+(value\\W+)?(OVERFLOW|ERROR)|truncated (result|output|table)"
              + "|(results?|output|table) (was |is |were |has been )?truncated(?! at| to \\w+ (dig|dec|sig))"
              + "|\\d more rows|omitted \\d+ rows|\\d rows omitted");

  private static final int MOST_CLAIMS = 100;
  private static final int LONGEST_LINE = 500;

  private record Claim(String line, long rows, boolean binding) {}

  private final List<Claim> claims = new ArrayList<>();

  /** Refuses a file of which this text says that it lacks rows. */
  static void refuseIfCutShort(String text) {
    String start = text.substring(0, Math.min(text.length(), LONGEST_LINE));
    if (CUT_SHORT.matcher(start).find()) {
      throw new InvalidInputException(
          ("The file says that rows are missing: '"
                  + start.strip()
                  + "'. Get the whole table, from")
              + " an archive with a higher limit of rows (MAXREC). To use this part, remove that line.");
    }
  }

  /** Refuses a table with more or fewer rows than {@code source} declares. */
  public static void require(long declared, long rows, String source) {
    if (declared != rows) {
      throw new InvalidInputException(
          mismatch(declared, rows, source)
              + " Get the whole table, or correct that number if you changed the rows.");
    }
  }

  /** Takes a line that is no row. */
  public void hear(String line) {
    if (line.length() > LONGEST_LINE) {
      return;
    }
    refuseIfCutShort(line);
    Matcher byProgram = BY_PROGRAM.matcher(line.strip());
    boolean binding = byProgram.lookingAt();
    Matcher found = binding ? byProgram : IN_WORDS.matcher(line);
    if ((binding || found.find()) && claims.size() < MOST_CLAIMS) {
      int group = 1;
      while (found.group(group) == null) {
        group++;
      }
      claims.add(
          new Claim(line, Long.parseLong("0" + found.group(group).replace(",", "")), binding));
    }
  }

  /** Refuses a table that contradicts its format, and notes one that contradicts a comment. */
  public void check(long rows, Consumer<String> notes) {
    for (Claim claim : claims) {
      String source = "'" + Cells.shown(claim.line().strip()) + "'";
      if (claim.binding()) {
        require(claim.rows(), rows, source);
      } else if (claim.rows() != rows) {
        notes.accept(mismatch(claim.rows(), rows, source) + " Check that it is whole.");
      }
    }
  }

  private static String mismatch(long declared, long rows, String source) {
    return "The table has " + rows + " rows, but " + source + " says " + declared + ".";
  }
}
