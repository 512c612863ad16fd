package org.knime.base.data.xml;

import org.knime.core.data.DataType;

public final class SvgCell {
  public static final DataType TYPE = unknown();

  private SvgCell() {}

  private static native DataType unknown();
}
