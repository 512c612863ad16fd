package org.planetesimal.knime.dialog;

import org.planetesimal.knime.table.TableSpecs;

/** The parameters of a node with tables at its outputs, which have the switch for plain ones. */
public interface WritesTables {
  String PLAIN_KEY = "plain_tables";
  String PLAIN_TITLE = "Plain tables, for a KNIME without Planetesimal";
  String PLAIN_HELP =
      "Tick this if the tables, or any made from them, are to be opened in a KNIME without this extension: for instance from Table Writer. That KNIME refuses the formatter that shows our numbers as <tt>5.97217e25</tt>. Plain tables hold the same numbers, but KNIME shows them to three decimals, and so 1e-4 as 0. CSV files do not need this.";

  TableSpecs tableSpecs();
}
