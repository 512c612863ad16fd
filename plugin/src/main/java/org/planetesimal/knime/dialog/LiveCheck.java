package org.planetesimal.knime.dialog;

import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;
import org.planetesimal.InvalidInputException;

/** Runs a node's check on the dialog's values as they are typed, and shows what it finds. */
public abstract class LiveCheck implements StateProvider<Optional<Message>> {
  private final Supplier<Parameters> defaults;
  private final Map<Field, Supplier<?>> typed = new HashMap<>();

  protected LiveCheck(Supplier<Parameters> defaults) {
    this.defaults = defaults;
  }

  @Override
  @SuppressWarnings("unchecked") // KNIME checks each reference against the type of its field
  public void init(StateProviderInitializer initializer) {
    initializer.computeBeforeOpenDialog();
    for (Field field : Parameters.fieldsWith(ValueReference.class, defaults.get().getClass())) {
      Class<?> reference = field.getAnnotation(ValueReference.class).value();
      typed.put(
          field,
          initializer.computeFromValueSupplier(
              (Class<? extends ParameterReference<Object>>) reference));
    }
  }

  @Override
  public Optional<Message> computeState(NodeParametersInput input) {
    Parameters parameters = defaults.get();
    typed.forEach((field, value) -> parameters.write(field, value.get()));
    try {
      List<String> warnings = parameters.check(input).stream().map(parameters::withLabels).toList();
      List<String> notes = parameters.notes(input).stream().map(parameters::withLabels).toList();
      String text = String.join(" ", Stream.concat(warnings.stream(), notes.stream()).toList());
      if (!warnings.isEmpty()) {
        return Optional.of(new Message("Not everything is used", text, MessageType.WARNING));
      }
      return notes.isEmpty()
          ? Optional.empty()
          : Optional.of(new Message("Note", text, MessageType.INFO));
    } catch (InvalidInputException refusal) {
      String reason = parameters.withLabels(Objects.toString(refusal.getMessage()));
      return Optional.of(new Message("The node cannot run like this", reason, MessageType.ERROR));
    }
  }
}
