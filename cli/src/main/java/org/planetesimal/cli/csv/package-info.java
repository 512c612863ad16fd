/** Writes results as CSV, and reads them back. */
package org.planetesimal.cli.csv;
