/** Pictures of a run, as self-contained HTML pages and as images. */
package org.planetesimal.charts;
