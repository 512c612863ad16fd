/** Pictures of a run, as self-contained HTML pages. */
package org.planetesimal.charts;
