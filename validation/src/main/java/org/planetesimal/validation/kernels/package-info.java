/**
 * Tests the coagulation solver alone, against exact solutions. A kernel is the rate at which two
 * bodies merge, as a function of their masses; the constant, the sum and the product can be solved
 * exactly. {@code Kernels} starts from equal bodies, as the paper's section A.4 does, and {@code
 * ExponentialStart} from the distribution on which other solvers are compared. {@code KernelRun}
 * reads a run in the units of the exact solutions.
 */
package org.planetesimal.validation.kernels;
