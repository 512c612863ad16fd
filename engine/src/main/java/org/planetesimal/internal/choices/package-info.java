/**
 * The settings that are a choice among words, as types. A constant's word is its name in lower
 * case.
 */
package org.planetesimal.internal.choices;
