package org.planetesimal.knimetests.inside;

import java.util.List;

/** The nodes that the tests and examples use, by the ids under which workflows store them. */
enum Kind {
  INITIAL_DISTRIBUTION("org.planetesimal.knime.InitialDistributionNodeFactory"),
  COAGULATE("org.planetesimal.knime.CoagulateNodeFactory"),
  VELOCITY_EVOLVE("org.planetesimal.knime.VelocityEvolveNodeFactory"),
  FRAGMENT("org.planetesimal.knime.FragmentNodeFactory"),
  ANALYSE_GROWTH("org.planetesimal.knime.AnalyseGrowthNodeFactory"),
  COMPARE("org.planetesimal.knime.CompareWithObservationsNodeFactory"),
  GROWTH_FIGURE("org.planetesimal.knime.GrowthFigureNodeFactory"),
  PARAMETER_SWEEP("org.planetesimal.knime.ParameterSweepNodeFactory"),

  TABLE_CREATOR("org.knime.base.node.io.tablecreator.TableCreator2NodeFactory"),
  LOOP_START("org.knime.base.node.meta.looper.variable.start.LoopStartVariable3NodeFactory"),
  LOOP_END("org.knime.base.node.meta.looper.LoopEndDynamicNodeFactory"),

  ROW_FILTER("org.knime.base.node.preproc.filter.row3.RowFilterNodeFactory"),
  CSV_WRITER("org.knime.base.node.io.filehandling.csv.writer.CSVWriter2NodeFactory"),
  TABLE_WRITER("org.knime.base.node.io.filehandling.table.writer.TableWriterNodeFactory"),
  TABLE_READER("org.knime.base.node.io.filehandling.table.reader.KnimeTableReaderNodeFactory"),
  MODEL_WRITER("org.knime.base.node.io.filehandling.model.writer.ModelWriterNodeFactory"),
  MODEL_READER("org.knime.base.node.io.filehandling.model.reader.ModelReaderNodeFactory"),
  RENDERER_TO_IMAGE("org.knime.base.node.renderer2image.Renderer2ImageNodeFactory"),
  IMAGE_TO_TABLE("org.knime.base.node.image.ImageToTableNodeFactory"),
  IMAGE_WRITER("org.knime.base.node.io.filehandling.imagewriter.ImagePortWriterNodeFactory"),

  JAVASCRIPT_SCATTER_PLOT(
      "org.knime.js.base.node.viz.plotter.scatterSelectionAppender.ScatterPlotNodeFactory"),
  JAVASCRIPT_LINE_PLOT("org.knime.js.base.node.viz.plotter.line.LinePlotNodeFactory"),
  SCATTER_PLOT("org.knime.base.views.node.scatterplot.ScatterPlotNodeFactory");

  private final String factory;

  Kind(String factory) {
    this.factory = factory;
  }

  static List<Kind> ours() {
    return List.of(
        INITIAL_DISTRIBUTION,
        COAGULATE,
        VELOCITY_EVOLVE,
        FRAGMENT,
        ANALYSE_GROWTH,
        COMPARE,
        GROWTH_FIGURE,
        PARAMETER_SWEEP);
  }

  String factory() {
    return factory;
  }
}
