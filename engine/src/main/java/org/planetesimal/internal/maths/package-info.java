/**
 * Fast functions for the inner loops. They use only arithmetic and StrictMath, which Java defines
 * to the last bit, so a seed gives the same run on every machine.
 */
package org.planetesimal.internal.maths;
