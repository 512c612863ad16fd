/** Turns a history into the summary, history and distribution tables. */
package org.planetesimal.internal.analysis;
