/**
 * Writes results as CSV with FastCSV, and reads back only what it wrote, whose columns are known.
 * Users' tables, which may have any form, are read by {@code org.planetesimal.cli.tables}.
 */
package org.planetesimal.cli.csv;
