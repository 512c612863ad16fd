package org.planetesimal.knime.dialog.field;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.knime.dialog.Parameters;

/** Shows, in a field that is left blank, the value that other fields supply. */
public abstract class Placeholder implements StateProvider<String> {
  private final List<StringField> sources;
  private final Map<Setting, Supplier<String>> typed = new EnumMap<>(Setting.class);

  protected Placeholder(StringField... sources) {
    this.sources = List.of(sources);
  }

  /** Returns the text for settings that hold the values of the source fields. */
  protected abstract String text(Settings sources);

  @Override
  public final void init(StateProviderInitializer initializer) {
    initializer.computeBeforeOpenDialog();
    for (StringField source : sources) {
      typed.put(source.setting(), initializer.computeFromValueSupplier(source.getClass()));
    }
  }

  @Override
  public final String computeState(NodeParametersInput input) {
    try {
      Settings settings = Settings.defaults();
      for (Map.Entry<Setting, Supplier<String>> source : typed.entrySet()) {
        settings =
            Parameters.with(
                settings, source.getKey(), Objects.toString(source.getValue().get(), ""));
      }
      return text(settings);
    } catch (InvalidInputException shownAtItsOwnField) {
      return "";
    }
  }
}
