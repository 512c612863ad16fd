/** Each node's settings. KNIME makes the dialog and the stored settings from their annotations. */
package org.planetesimal.knime.dialog;
