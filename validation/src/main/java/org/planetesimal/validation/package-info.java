/**
 * Compares the engine with Kenyon and Luu 1998 (AJ 115, 2136; "the paper") and with exact
 * solutions. Each topic is one class that gives its {@code Check}s, the rows of the table, and its
 * {@code Exhibit}s, the figures of the report. Both ask {@code Runs} for the models they need,
 * which works out each model and seed once.
 */
package org.planetesimal.validation;
