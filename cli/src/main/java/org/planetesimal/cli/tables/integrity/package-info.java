/**
 * Holds a file against what it says of its own size, before a reader sees it. STIL takes a cut row
 * for the end of a table, and sets aside whatever memory a cell asks for.
 */
package org.planetesimal.cli.tables.integrity;
