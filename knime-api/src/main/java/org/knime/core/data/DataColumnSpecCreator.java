package org.knime.core.data;

import org.knime.core.data.property.ValueFormatHandler;

public final class DataColumnSpecCreator {
  public DataColumnSpecCreator(String name, DataType type) {}

  public DataColumnSpecCreator(DataColumnSpec column) {}

  public native void setProperties(DataColumnProperties properties);

  public native void setValueFormatHandler(ValueFormatHandler formatter);

  public native void setDomain(DataColumnDomain domain);

  public native DataColumnSpec createSpec();
}
