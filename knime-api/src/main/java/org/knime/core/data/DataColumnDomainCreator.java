package org.knime.core.data;

import java.util.Set;

public final class DataColumnDomainCreator {
  public DataColumnDomainCreator(Set<? extends DataCell> values) {}

  public native DataColumnDomain createDomain();
}
