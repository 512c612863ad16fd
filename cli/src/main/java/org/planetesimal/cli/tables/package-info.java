/**
 * Reads users' tables from files. {@link org.planetesimal.cli.tables.TableFile} tells the format,
 * and hands the engine names and cells. A unit that a file gives apart from a column's name is put
 * after that name, in brackets, so that the engine judges all units in one place.
 */
package org.planetesimal.cli.tables;
