/**
 * Runs a table of models on all cores. Each run depends on its settings alone and rows come out in
 * the table's order, so the results are the same for any number of threads.
 */
package org.planetesimal.sweep;
