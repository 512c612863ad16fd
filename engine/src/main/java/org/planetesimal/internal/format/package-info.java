/** The saved form of an ensemble, as docs/developing/format.md describes it. */
package org.planetesimal.internal.format;
