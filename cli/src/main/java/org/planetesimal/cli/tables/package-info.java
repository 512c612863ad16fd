/**
 * Turns a user's file into names and cells. What they mean is left to {@code
 * org.planetesimal.input}, which KNIME shares. So a cell of text stays text here, and a unit that
 * the file gives apart from a name is put after it, as in "radius (km)" ({@code ColumnNamer}).
 *
 * <p>Start at {@link TableFile}, which tells the format from the first bytes:
 *
 * <ul>
 *   <li>FITS and binary VOTables go to {@code BinaryTable}, which uses STIL.
 *   <li>VOTables with cells of text go to {@code VoTable}, which uses Java's XML parser.
 *   <li>All else goes to {@code TextTable}.
 * </ul>
 *
 * <p>The package {@code integrity} checks that a file has the rows that it declares, and no size
 * that would fill the heap.
 *
 * <p>Text is read in four steps:
 *
 * <ol>
 *   <li>{@code TextFile} finds the encoding.
 *   <li>The {@code Header} is found: the names, the {@code Separator}, and where the rows begin.
 *       {@code Ecsv}, {@code Ipac}, {@code ByteByByte}, {@code MinorPlanetCenter} and {@code
 *       PrintedDataFrame} each recognise their own. For any other text, {@code HeaderSearch} picks
 *       the likeliest line.
 *   <li>Unless the format declares units, {@code UnitSearch} looks for them around the names.
 *   <li>{@code RowReader} splits the rows, anew for each pass ({@code LazyRows}).
 * </ol>
 *
 * <p>STIL reads no text here, because it takes a damaged number for a missing one, and a missing
 * value silently gets a default. FastCSV splits one row at a time, because over a whole file it
 * lets an unclosed quote swallow the remaining rows, and knows only one comment mark.
 */
package org.planetesimal.cli.tables;
