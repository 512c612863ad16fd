package org.planetesimal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Signs a stage's checkpoints with all that decides its result, and refuses any others. The
 * signature is a digest of the release, the ensemble, the plan and the checkpoint itself.
 */
final class SignedCheckpoints implements Checkpoints {
  private static final int DIGEST_BYTES = 32;

  private final Checkpoints store;
  private final String release;
  private final Ensemble start;
  private final Plan plan;

  /** Worked out when first needed, since most runs keep no checkpoints. */
  private byte @Nullable [] identity;

  SignedCheckpoints(Checkpoints store, String release, Ensemble start, Plan plan) {
    this.store = store;
    this.release = release;
    this.start = start;
    this.plan = plan;
  }

  @Override
  public Optional<byte[]> latest() {
    return store.latest().map(this::verified);
  }

  @Override
  public boolean isDue() {
    return store.isDue();
  }

  @Override
  public void save(byte[] checkpoint) {
    byte[] signed = Arrays.copyOf(signature(checkpoint), DIGEST_BYTES + checkpoint.length);
    System.arraycopy(checkpoint, 0, signed, DIGEST_BYTES, checkpoint.length);
    store.save(signed);
  }

  private byte[] verified(byte[] signed) {
    byte[] checkpoint =
        Arrays.copyOfRange(signed, Math.min(DIGEST_BYTES, signed.length), signed.length);
    if (!Arrays.equals(signature(checkpoint), Arrays.copyOf(signed, DIGEST_BYTES))) {
      throw new InvalidInputException(
          "The checkpoint is damaged, or is of another run or release; start again without it.");
    }
    return checkpoint;
  }

  private byte[] signature(byte[] checkpoint) {
    try {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      if (identity == null) {
        try (OutputStream out = new DigestOutputStream(OutputStream.nullOutputStream(), sha)) {
          out.write(release.getBytes(UTF_8));
          EnsembleFormat.write(start, out);
          EnsembleFormat.writePlan(plan, out);
        }
        identity = sha.digest();
      }
      sha.update(identity);
      return sha.digest(checkpoint);
    } catch (IOException | NoSuchAlgorithmException inMemory) {
      throw new IllegalStateException(inMemory);
    }
  }
}
