/** The saved form of an ensemble, as docs/format.md describes it. */
package org.planetesimal.internal.format;
