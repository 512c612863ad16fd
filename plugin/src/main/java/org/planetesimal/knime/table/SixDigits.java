package org.planetesimal.knime.table;

import org.knime.core.data.DataValue;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.property.ValueFormatModel;
import org.knime.core.data.property.ValueFormatModelFactory;
import org.knime.core.node.config.ConfigRO;
import org.planetesimal.internal.Numbers;

/**
 * Shows a column's numbers to six digits, with an exponent where they are large or small. KNIME's
 * standard is three decimals, which turns 6e25 into a row of digits and 1e-4 into 0, and its own
 * formatter has no exponent. Saved tables name this class, and KNIME cannot open them without it.
 */
public record SixDigits() implements ValueFormatModel {
  static String of(double number) {
    return Double.isFinite(number) ? Numbers.rounded(number, 6) : Double.toString(number);
  }

  @Override
  public String getPlaintext(DataValue value) {
    return value instanceof DoubleValue number ? of(number.getDoubleValue()) : "";
  }

  /** A number has nothing that needs escaping. */
  @Override
  public String getHTML(DataValue value) {
    return getPlaintext(value);
  }

  /** Gives a saved table its formatter back. */
  public static final class Factory implements ValueFormatModelFactory<SixDigits> {
    @Override
    public String getDescription() {
      return "Six significant digits (Planetesimal)";
    }

    @Override
    public SixDigits getFormatter(ConfigRO saved) {
      return new SixDigits();
    }

    @Override
    public Class<SixDigits> getFormatterClass() {
      return SixDigits.class;
    }
  }
}
