/**
 * The KNIME nodes, port and views. A node is a factory, which passes its input to the engine, and a
 * parameters class in {@code dialog}. Physics, defaults and limits are the engine's.
 *
 * <p>Saved workflows name the factories, the port's classes and the settings keys, so these stay.
 */
package org.planetesimal.knime;
