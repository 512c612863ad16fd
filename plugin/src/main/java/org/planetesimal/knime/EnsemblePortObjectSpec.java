package org.planetesimal.knime;

import java.io.IOException;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;
import org.planetesimal.EnsembleFormat;
import org.planetesimal.Plan;
import org.planetesimal.knime.dialog.Planned;

/** What is known of an ensemble before it is run: its settings and stages. */
public final class EnsemblePortObjectSpec implements PortObjectSpec, Planned {
  private final Plan plan;

  EnsemblePortObjectSpec(Plan plan) {
    this.plan = plan;
  }

  @Override
  public Plan plan() {
    return plan;
  }

  @Override
  public JComponent[] getViews() {
    return new JComponent[0];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EnsemblePortObjectSpec spec && plan.equals(spec.plan);
  }

  @Override
  public int hashCode() {
    return plan.hashCode();
  }

  /** Stores the plan in the engine's format. */
  public static final class Serializer extends PortObjectSpecSerializer<EnsemblePortObjectSpec> {
    private static final String ENTRY = "plan";

    @Override
    public void savePortObjectSpec(EnsemblePortObjectSpec spec, PortObjectSpecZipOutputStream out)
        throws IOException {
      PortEntries.begin(out, ENTRY);
      EnsembleFormat.writePlan(spec.plan, out);
    }

    @Override
    public EnsemblePortObjectSpec loadPortObjectSpec(PortObjectSpecZipInputStream in)
        throws IOException {
      PortEntries.find(in, ENTRY);
      return new EnsemblePortObjectSpec(EnsembleFormat.readPlan(in));
    }
  }
}
