package org.planetesimal.knime;

import java.io.IOException;
import java.util.function.Consumer;
import javax.swing.JComponent;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;
import org.planetesimal.Ensemble;
import org.planetesimal.EnsembleFormat;
import org.planetesimal.Plan;
import org.planetesimal.charts.Pages;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.charts.pages.EnsemblePage;
import org.planetesimal.knime.table.NodeProgress;

/** An ensemble on its way from node to node. Its latest stage may still be waiting to be run. */
public final class EnsemblePortObject implements PortObject {
  static final PortType TYPE = PortTypeRegistry.getInstance().getPortType(EnsemblePortObject.class);

  private final Ensemble done;
  private final Plan plan;

  EnsemblePortObject(Ensemble ensemble) {
    this(ensemble, ensemble.plan());
  }

  /** The plan may have one stage more than is done. */
  EnsemblePortObject(Ensemble done, Plan plan) {
    this.done = done;
    this.plan = plan;
  }

  Plan plan() {
    return plan;
  }

  private boolean waits() {
    return plan.stageCount() > done.plan().stageCount();
  }

  /** Returns the result. A waiting stage is run for it, with its progress and warnings. */
  Ensemble ensemble(ExecutionContext context, Consumer<String> warnings) {
    if (!waits()) {
      return done;
    }
    Ensemble evolved = done.run(plan, new NodeProgress(context));
    evolved.warnings().forEach(warnings);
    return evolved;
  }

  /** Returns what a next node's stage starts from. Only a new stage needs this port's result. */
  Ensemble beforeLatestStageOf(Plan next, ExecutionContext context, Consumer<String> warnings) {
    return next.stageCount() > plan.stageCount()
        ? ensemble(context, warnings)
        : done.firstStages(next.stageCount() - 1);
  }

  /** Returns the result that a node has kept for its view, which never waits. */
  Ensemble held() {
    return done;
  }

  String page() {
    return waits()
        ? EnsemblePage.waiting(plan).html()
        : DialogWords.inPageOfChain(Pages.ensemble(done));
  }

  @Override
  public String getSummary() {
    if (waits()) {
      return "This stage is run further down. For this node's own result, connect Analyse Growth.";
    }
    return Numbers.duration(done.timeYr(), 3)
        + ", largest radius "
        + Numbers.rounded(done.largestRadiusKm(), 4)
        + " km";
  }

  @Override
  public PortObjectSpec getSpec() {
    return new EnsemblePortObjectSpec(plan);
  }

  @Override
  public JComponent[] getViews() {
    return new JComponent[0];
  }

  /** Stores the same bytes as the command line's ensemble file. A waiting plan is the spec's. */
  public static final class Serializer extends PortObjectSerializer<EnsemblePortObject> {
    private static final String ENTRY = "state.ensemble";

    /** Named apart, so that an earlier release does not take it for the result. */
    private static final String BEFORE_WAITING_STAGE = "before.ensemble";

    @Override
    public void savePortObject(
        EnsemblePortObject port, PortObjectZipOutputStream out, ExecutionMonitor monitor)
        throws IOException {
      PortEntries.begin(out, port.waits() ? BEFORE_WAITING_STAGE : ENTRY);
      EnsembleFormat.write(port.done, out);
    }

    @Override
    public EnsemblePortObject loadPortObject(
        PortObjectZipInputStream in, PortObjectSpec spec, ExecutionMonitor monitor)
        throws IOException {
      boolean waits = !PortEntries.find(in, ENTRY, BEFORE_WAITING_STAGE).equals(ENTRY);
      Ensemble done = EnsembleFormat.read(in);
      return new EnsemblePortObject(
          done, waits ? ((EnsemblePortObjectSpec) spec).plan() : done.plan());
    }
  }
}
