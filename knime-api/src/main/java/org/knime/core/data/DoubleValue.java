package org.knime.core.data;

public interface DoubleValue extends DataValue {
  UtilityFactory UTILITY = new UtilityFactory();

  double getDoubleValue();
}
