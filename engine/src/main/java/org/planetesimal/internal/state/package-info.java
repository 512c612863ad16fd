/** What an ensemble is made of. Arrays here are never written after they are handed over. */
package org.planetesimal.internal.state;
