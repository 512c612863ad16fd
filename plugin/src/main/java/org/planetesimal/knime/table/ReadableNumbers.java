package org.planetesimal.knime.table;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnProperties;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.ExtensibleUtilityFactory;
import org.knime.core.data.renderer.AbstractDataValueRendererFactory;
import org.knime.core.data.renderer.DataValueRenderer;
import org.knime.core.data.renderer.DefaultDataValueRenderer;
import org.knime.core.data.renderer.DoubleValueRenderer;
import org.planetesimal.internal.Numbers;

/**
 * Shows the numbers of our columns to six digits, with an exponent where they are large or small.
 * KNIME's standard is three decimals, which turns 6e25 into a row of digits and 1e-4 into 0.
 *
 * <p>A formatter attached to the column would do that too, but KNIME refuses to open a table whose
 * formatter it lacks, and its own has no exponent. So our columns only carry a property, and this
 * renderer becomes the default for numbers. It leaves all other columns to KNIME's standard one.
 */
public final class ReadableNumbers extends AbstractDataValueRendererFactory {
  private static final String NAME = "Standard, or scientific for Planetesimal";
  private static final int DIGITS = 6;

  private final DoubleValueRenderer.StandardRendererFactory standard =
      new DoubleValueRenderer.StandardRendererFactory();

  /** Takes the place of KNIME's standard, but not of a user's or another extension's choice. */
  public static void install() {
    ReadableNumbers readable = new ReadableNumbers();
    if (DoubleValue.UTILITY instanceof ExtensibleUtilityFactory numbers
        && readable.standard.equals(numbers.getDefaultRenderer())) {
      numbers.setDefaultRenderer(readable.getId());
    }
  }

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
              ? Numbers.rounded(number.getDoubleValue(), DIGITS)
              : cell);
    }
  }
}
