/** Workings of the engine. Nothing in or below this package is promised to later releases. */
package org.planetesimal.internal;
