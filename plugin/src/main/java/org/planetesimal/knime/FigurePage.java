package org.planetesimal.knime;

import java.util.Base64;
import org.planetesimal.charts.Figure;

/** The view of Growth Figure: its image, made smaller where the window needs it. */
final class FigurePage {
  static final String DESCRIPTION = "The figure, as it is at the output.";

  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; \
      script-src 'unsafe-inline'; style-src 'unsafe-inline'">
      <title>Growth Figure</title>
      <style>
      body { margin: 0; background: #fff; }
      /* KNIME floats a button of its own over the first 34 pixels. */
      img { display: block; box-sizing: border-box; width: 100vw; height: 100vh; padding-top: 34px; object-fit: scale-down; }
      </style>
      </head>
      <body><img alt="Growth Figure" src="data:image/%s;base64,%s"></body>
      </html>
      """;

  private FigurePage() {}

  static String of(byte[] image, Figure.Format format) {
    return PAGE.formatted(
        format == Figure.Format.PNG ? "png" : "svg+xml", Base64.getEncoder().encodeToString(image));
  }
}
