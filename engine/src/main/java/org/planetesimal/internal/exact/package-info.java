/** Exact solutions of the coagulation equation, to compare runs with. */
package org.planetesimal.internal.exact;
