package org.planetesimal.knime;

import java.io.IOException;
import javax.swing.JComponent;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NodeLogger;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;
import org.planetesimal.Ensemble;
import org.planetesimal.EnsembleFormat;
import org.planetesimal.internal.Numbers;

/** An ensemble on its way from node to node. */
public final class EnsemblePortObject implements PortObject {
  static final PortType TYPE = PortTypeRegistry.getInstance().getPortType(EnsemblePortObject.class);

  private final Ensemble ensemble;

  EnsemblePortObject(Ensemble ensemble) {
    this.ensemble = ensemble;
  }

  Ensemble ensemble() {
    return ensemble;
  }

  @Override
  public String getSummary() {
    return Numbers.duration(ensemble.timeYr(), 3)
        + ", largest radius "
        + Numbers.rounded(ensemble.largestRadiusKm(), 4)
        + " km";
  }

  @Override
  public PortObjectSpec getSpec() {
    return new EnsemblePortObjectSpec(ensemble.plan());
  }

  @Override
  public JComponent[] getViews() {
    return new JComponent[0];
  }

  /** Stores the same bytes as the command line's ensemble file. */
  public static final class Serializer extends PortObjectSerializer<EnsemblePortObject> {
    private static final String ENTRY = "state.ensemble";

    // The editor reads the ports' views once. It loads this class before that, and perhaps no
    // other.
    static {
      try {
        HtmlView.registerPortView();
      } catch (LinkageError changedInternals) {
        NodeLogger.getLogger(Serializer.class)
            .warn("This version of KNIME cannot show the ensemble port's view.", changedInternals);
      }
    }

    @Override
    public void savePortObject(
        EnsemblePortObject port, PortObjectZipOutputStream out, ExecutionMonitor monitor)
        throws IOException {
      PortEntries.begin(out, ENTRY);
      EnsembleFormat.write(port.ensemble, out);
    }

    @Override
    public EnsemblePortObject loadPortObject(
        PortObjectZipInputStream in, PortObjectSpec spec, ExecutionMonitor monitor)
        throws IOException {
      PortEntries.find(in, ENTRY);
      return new EnsemblePortObject(EnsembleFormat.read(in));
    }
  }
}
