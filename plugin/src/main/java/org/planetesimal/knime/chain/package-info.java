/** What a process node finds out about the nodes after it, so that a chain runs once. */
package org.planetesimal.knime.chain;
