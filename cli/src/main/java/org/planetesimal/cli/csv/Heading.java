package org.planetesimal.cli.csv;

import java.util.List;

/**
 * The line of a file that names its columns.
 *
 * @param line its number, from 1
 * @param names its cells, without empty ones at the end
 */
record Heading(int line, Separator separator, List<String> names) {}
