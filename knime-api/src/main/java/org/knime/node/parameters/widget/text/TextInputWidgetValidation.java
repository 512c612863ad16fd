package org.knime.node.parameters.widget.text;

public interface TextInputWidgetValidation {
  abstract class PatternValidation implements TextInputWidgetValidation {
    public native String getErrorMessage();

    protected abstract String getPattern();
  }
}
