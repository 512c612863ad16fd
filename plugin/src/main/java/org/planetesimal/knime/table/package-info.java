/** Passes rows between KNIME's tables and the engine's, and shows their numbers. */
package org.planetesimal.knime.table;
