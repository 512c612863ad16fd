package org.planetesimal.internal.format;

import java.io.IOException;
import org.planetesimal.internal.state.Repair;
import org.planetesimal.internal.state.Repairs;

/** {@link Repairs} as {@link Fields}: a count and a mass for each kind that was needed. */
public final class RepairsCodec {
  private RepairsCodec() {}

  public static Fields write(Repairs repairs) {
    Fields fields = new Fields();
    for (Repair kind : Repair.values()) {
      if (repairs.count(kind) > 0) {
        fields.putDoubles(kind.key(), repairs.count(kind), repairs.massKg(kind));
      }
    }
    return fields;
  }

  public static Repairs read(Fields fields) throws IOException {
    Repairs repairs = new Repairs();
    for (Repair kind : Repair.values()) {
      if (fields.names().contains(kind.key())) {
        double[] both = fields.doubles(kind.key(), 0, Double.MAX_VALUE);
        Fields.require(both.length == 2, kind.key());
        repairs.add(kind, both[0], both[1]);
      }
    }
    return repairs;
  }
}
