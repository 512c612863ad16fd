package org.planetesimal;

import java.util.Optional;

/**
 * Keeps a stage that is under way, so that it can go on after the program has ended. The result is
 * the same bit for bit. A checkpoint of another release, ensemble or settings, or a damaged one, is
 * refused with an {@link InvalidInputException}.
 */
public interface Checkpoints {
  /** Keeps nothing. */
  Checkpoints NONE =
      new Checkpoints() {
        @Override
        public Optional<byte[]> latest() {
          return Optional.empty();
        }

        @Override
        public boolean isDue() {
          return false;
        }

        @Override
        public void save(byte[] checkpoint) {}
      };

  /** Returns the checkpoint to go on from, if there is one. Asked once, before the stage starts. */
  Optional<byte[]> latest();

  /** Tells whether to save now. Asked between steps, so it must be cheap. */
  boolean isDue();

  /** Keeps a checkpoint in place of the one before. */
  void save(byte[] checkpoint);
}
