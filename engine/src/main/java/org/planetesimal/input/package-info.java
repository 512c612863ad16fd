/**
 * Reads users' tables of batches and of models, from KNIME and from files alike.
 *
 * <p>Headers match in any letter case and spacing and may carry any unit of the right dimension.
 * What could be read in two ways is refused, with its row and column.
 */
package org.planetesimal.input;
