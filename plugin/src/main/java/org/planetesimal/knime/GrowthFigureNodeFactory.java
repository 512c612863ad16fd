package org.planetesimal.knime;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.knime.base.data.xml.SvgCell;
import org.knime.base.data.xml.SvgImageContent;
import org.knime.core.data.image.ImageContent;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.RequirePorts.DynamicPortsAdder;
import org.planetesimal.Ensemble;
import org.planetesimal.charts.Figure;
import org.planetesimal.knime.dialog.analysis.GrowthFigureParameters;
import org.planetesimal.knime.table.HeldTexts;
import org.planetesimal.knime.table.SurveyInput;

/** Growth Figure: draws a chart of one or more ensembles as an image. */
public final class GrowthFigureNodeFactory extends ViewNodeFactory {
  public GrowthFigureNodeFactory() {
    super(
        Nodes.findable(
            Nodes.describe(
                    "Growth Figure",
                    "growth-figure",
                    "Draws a chart of one or more ensembles as an SVG, PNG or PDF image.")
                .dynamicPorts(GrowthFigureNodeFactory::addPorts)
                .model(
                    Nodes.model(
                        GrowthFigureParameters.class,
                        GrowthFigureNodeFactory::configure,
                        GrowthFigureNodeFactory::execute))
                .nodeType(NodeType.Visualizer),
            "plot",
            "chart",
            "image",
            "report",
            "compare",
            "map",
            "PDF"),
        FigurePage.DESCRIPTION);
  }

  private static void addPorts(DynamicPortsAdder ports) {
    new Ports(ports)
        .input("Ensemble", "The bodies and their history.", EnsemblePortObject.TYPE)
        .addableInputTable(SurveyInput.NAME, SurveyInput.DESCRIPTION)
        .furtherInputs(
            "Further ensemble",
            "Another model, to draw in the same chart.",
            EnsemblePortObject.TYPE)
        .output("Image", "The figure, for KNIME's image and report nodes.", ImagePortObject.TYPE);
  }

  private static void configure(ConfigureInput in, ConfigureOutput out) {
    GrowthFigureParameters parameters = in.getParameters();
    Nodes.warn(out::setWarningMessage, parameters, parameters.checkFor(in.getInPortSpecs()));
    out.setOutSpec(0, spec(parameters.format()));
  }

  private static void execute(ExecuteInput in, ExecuteOutput out) {
    GrowthFigureParameters parameters = in.getParameters();
    List<String> warnings = new ArrayList<>(parameters.checkFor(Nodes.specs(in)));
    List<Ensemble> ensembles =
        Arrays.stream(in.getInPortObjects())
            .filter(EnsemblePortObject.class::isInstance)
            .map(
                port ->
                    ((EnsemblePortObject) port).ensemble(in.getExecutionContext(), warnings::add))
            .toList();
    Figure.Format format = parameters.format();
    Figure figure =
        parameters.figure(
            ensembles,
            () -> SurveyInput.read(in.getInPortObjects(), in.getExecutionContext(), warnings::add));
    byte[] image = figure.draw(format);
    out.setOutData(0, new ImagePortObject(content(image, format), spec(format)));
    out.setInternalData(
        HeldTexts.writePage(FigurePage.of(image, format), in.getExecutionContext()));
    parameters.pdf().ifPresent(file -> file.write(figure.draw(Figure.Format.PDF)));
    warnings.addAll(0, figure.warnings());
    Nodes.warn(out::setWarningMessage, parameters, warnings);
  }

  private static ImagePortObjectSpec spec(Figure.Format format) {
    return new ImagePortObjectSpec(
        format == Figure.Format.SVG ? SvgCell.TYPE : PNGImageContent.TYPE);
  }

  private static ImageContent content(byte[] image, Figure.Format format) {
    if (format == Figure.Format.PNG) {
      return new PNGImageContent(image);
    }
    try {
      return new SvgImageContent(new ByteArrayInputStream(image));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
