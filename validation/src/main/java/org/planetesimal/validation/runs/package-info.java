/**
 * Runs models and measures them. A model is a {@code Settings}, and {@code Models} has those that
 * topics share. A {@code Run} is one model with one seed, finished, and read through the tables
 * that users get.
 *
 * <p>Growth is random, so a topic asks {@code Runs} for a measurement over many seeds, and gets an
 * {@code Estimate}: the median, with its range and standard error. {@code Runs} runs each model and
 * seed once, however many rows ask for it.
 */
package org.planetesimal.validation.runs;
