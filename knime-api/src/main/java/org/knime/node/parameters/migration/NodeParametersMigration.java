package org.knime.node.parameters.migration;

public interface NodeParametersMigration<T> {}
