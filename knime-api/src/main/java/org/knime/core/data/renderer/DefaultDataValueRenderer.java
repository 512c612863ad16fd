package org.knime.core.data.renderer;

import javax.swing.table.DefaultTableCellRenderer;

public class DefaultDataValueRenderer extends DefaultTableCellRenderer
    implements DataValueRenderer {
  private static final long serialVersionUID = 1L;

  public DefaultDataValueRenderer(String description) {}
}
