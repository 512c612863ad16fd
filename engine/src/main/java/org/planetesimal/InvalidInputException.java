package org.planetesimal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message is for the user: what was given, and what is allowed. */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final @Nullable Setting setting;

  public InvalidInputException(String message) {
    super(message);
    setting = null;
  }

  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
    setting = null;
  }

  /** Refuses a setting's value, in a message that begins with its key. */
  InvalidInputException(Setting setting, String message) {
    super(message);
    this.setting = setting;
  }

  /** Returns the setting to change, if the fault lies in one. The message begins with its key. */
  public Optional<Setting> setting() {
    return Optional.ofNullable(setting);
  }
}
