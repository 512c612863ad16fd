/**
 * Tests discs of several annuli. The topic in {@code Discs} goes from what must hold exactly
 * ({@code DiscIdentities}), through stirring and drift between annuli ({@code DiscTransport}), to
 * published growth times. {@code DiscConvergence} compares a disc with finer ones.
 *
 * <p>These rows run the solver through {@code DiscRun}, and not through {@code Runs}, because they
 * read each annulus's state and can switch the solver's shortcuts off, which no setting does.
 */
package org.planetesimal.validation.disc;
