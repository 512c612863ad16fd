/**
 * Gives meaning to a user's table: turns its names and cells into batches, models or observed
 * bodies. It opens no file. KNIME and the command line both hand it a {@link
 * org.planetesimal.Table}, so both read a table alike.
 *
 * <p>One rule holds throughout: what could be read in two ways is refused, with its row and column,
 * and what is assumed or left out is said in a note. docs/using/input-tables.md has the rules for
 * users.
 *
 * <p>Start at {@link BatchTable}, {@link ModelTable} or {@link SurveyTable}. Each takes these
 * steps:
 *
 * <ol>
 *   <li><b>Set aside</b> columns that only look like ours, such as an orbit's M and n ({@code
 *       OtherMeanings}, {@code CatalogueNumbers}). A table of models has no such short names.
 *   <li><b>Match the names.</b> A {@code Field} is a value that we look for, such as the radius. A
 *       {@code ColumnName} tells whether a column gives it, and in which unit. A {@code ColumnMap}
 *       holds the matches. It refuses a <i>lookalike</i>, a column that is not known but resembles
 *       a missing field, since a typo would otherwise leave a default in force.
 *   <li><b>Scan all rows</b> for what no single cell shows: whether 1,234 has a decimal comma
 *       ({@code DecimalMark}), whether a count would go unread ({@code CountColumns}), and whether
 *       snapshots are mixed ({@code SnapshotColumns}).
 *   <li><b>Read each {@code Row},</b> and convert its cells to the fields' units.
 *   <li><b>Spread</b> the batches of bins and cumulative curves over their {@code SizeRanges}.
 * </ol>
 *
 * <p>The fields of batches are in {@code BatchColumns}, and those of models follow from {@link
 * org.planetesimal.Setting}. Observers write their cells by other customs, so {@code SurveyColumns}
 * reads those itself, in place of a column map.
 */
package org.planetesimal.input;
