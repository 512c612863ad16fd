package org.knime.core.data.renderer;

public abstract class AbstractDataValueRendererFactory implements DataValueRendererFactory {}
