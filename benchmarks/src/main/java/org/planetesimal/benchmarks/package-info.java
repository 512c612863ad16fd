/** JMH benchmarks, and the paper's own method as their baseline. None of this is shipped. */
package org.planetesimal.benchmarks;
