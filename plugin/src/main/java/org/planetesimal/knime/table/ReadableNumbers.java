package org.planetesimal.knime.table;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnProperties;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.renderer.AbstractDataValueRendererFactory;
import org.knime.core.data.renderer.DataValueRenderer;
import org.knime.core.data.renderer.DefaultDataValueRenderer;
import org.knime.core.data.renderer.DoubleValueRenderer;

/**
 * The renderer that release 0.2.0 made KNIME's default, so that stock nodes in saved workflows name
 * it. It shows our columns as {@link SixDigits} does, and all others as KNIME's standard does.
 */
public final class ReadableNumbers extends AbstractDataValueRendererFactory {
  private static final String NAME = "Standard, or scientific for Planetesimal";

  private final DoubleValueRenderer.StandardRendererFactory standard =
      new DoubleValueRenderer.StandardRendererFactory();

  /** The properties that mark a column as ours. */
  static DataColumnProperties mark() {
    return new DataColumnProperties(Map.of(DataValueRenderer.PROPERTY_PREFERRED_RENDERER, NAME));
  }

  @Override
  public String getDescription() {
    return NAME;
  }

  @Override
  public DataValueRenderer createRenderer(@Nullable DataColumnSpec column) {
    return column != null
            && NAME.equals(
                column.getProperties().getProperty(DataValueRenderer.PROPERTY_PREFERRED_RENDERER))
        ? new Scientific()
        : standard.createRenderer(column);
  }

  private static final class Scientific extends DefaultDataValueRenderer {
    private static final long serialVersionUID = 1L;

    Scientific() {
      super(NAME);
    }

    @Override
    protected void setValue(@Nullable Object cell) {
      super.setValue(
          cell instanceof DoubleValue number && Double.isFinite(number.getDoubleValue())
              ? SixDigits.of(number.getDoubleValue())
              : cell);
    }
  }
}
