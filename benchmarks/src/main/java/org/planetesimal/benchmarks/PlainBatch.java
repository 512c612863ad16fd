package org.planetesimal.benchmarks;

/**
 * One batch as the plain formulas see it, in SI units.
 *
 * @param massKg mass of one body
 */
record PlainBatch(double number, double massKg, double radiusM, double e2, double i2) {}
