package org.planetesimal.internal.conditions;

import java.util.function.Predicate;
import org.planetesimal.Setting;
import org.planetesimal.Settings;

/**
 * Tests of a model's settings, joined by "and" and "or". There is no "not", so a dialog can take
 * any test that it cannot make as passed, and never hides a setting that has an effect.
 */
public sealed interface Formula {
  /** Tests the settings of a whole model: a start and one stage. */
  boolean holds(Settings model);

  default Formula and(Formula other) {
    return new And(this, other);
  }

  default Formula or(Formula other) {
    return new Or(this, other);
  }

  record And(Formula left, Formula right) implements Formula {
    @Override
    public boolean holds(Settings model) {
      return left.holds(model) && right.holds(model);
    }
  }

  record Or(Formula left, Formula right) implements Formula {
    @Override
    public boolean holds(Settings model) {
      return left.holds(model) || right.holds(model);
    }
  }

  /** A test that reads this one setting and no other, so that a dialog can follow its field. */
  record SettingTest(Setting setting, Predicate<Settings> test) implements Formula {
    @Override
    public boolean holds(Settings model) {
      return test.test(model);
    }
  }

  /** A test that needs the whole model, so that no dialog can make it. */
  record ModelTest(Predicate<Settings> test) implements Formula {
    @Override
    public boolean holds(Settings model) {
      return test.test(model);
    }
  }
}
