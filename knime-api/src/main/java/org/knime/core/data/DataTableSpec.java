package org.knime.core.data;

import javax.swing.JComponent;
import org.knime.core.node.port.PortObjectSpec;

public final class DataTableSpec implements PortObjectSpec {
  public DataTableSpec(DataColumnSpec... columns) {}

  public native int findColumnIndex(String name);

  public native int getNumColumns();

  public native DataColumnSpec getColumnSpec(int index);

  public native DataColumnSpec getColumnSpec(String name);

  @Override
  public native JComponent[] getViews();
}
