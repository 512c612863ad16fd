// KNIME's report waits for each view to hand it a still copy, as it cannot look into our frame.
(() => {
  const LEFT_OUT = 'script, style, noscript, footer, details, button, [hidden], #timeline, .menus';

  // The report has none of our style sheet.
  const STYLES = {
    H1: 'font-size: 20px',
    H2: 'font-size: 17px',
    H3: 'font-size: 15px',
    DL: 'display: flex; flex-wrap: wrap; gap: 4px 28px',
    DD: 'margin: 0; font-weight: bold',
    TABLE: 'border-collapse: collapse; font-size: 12px',
    TH: 'padding: 2px 12px 2px 0; text-align: left',
    TD: 'padding: 2px 12px 2px 0; border-top: 1px solid #d9dde3; vertical-align: top',
    IMG: 'max-width: 100%; break-inside: avoid',
  };

  // On a screen our frame scrolls in a box of 4 by 3. On paper that box would cut off all but a chart.
  const UNBOXED = '<style>:has(> .planetesimal-view) { aspect-ratio: auto !important; max-height: none !important; }</style>';

  const ask = (method, ...params) =>
    parent.postMessage({type: 'UIExtensionRequest', requestId: method, payload: {method, params}}, '*');

  /** Takes the file that a chart's button would save, which has the same size in any window. */
  function picture(figure, format) {
    const image = Object.assign(new Image(), {width: 720, alt: figure.querySelector('[role=img]')?.ariaLabel ?? ''});
    const take = (click) => {
      if (click.target.download) {
        click.preventDefault();
        image.src = click.target.href;
      }
    };
    addEventListener('click', take, true);
    [...figure.querySelectorAll('button')].find((button) => button.textContent === format)?.click();
    removeEventListener('click', take, true);
    return image;
  }

  function copy(node, format) {
    if (!(node instanceof Element)) {
      return node.cloneNode();
    }
    const still = node.matches('figure') ? picture(node, format) : node.cloneNode();
    ['id', 'class'].forEach((name) => still.removeAttribute(name));
    still.style.cssText = STYLES[still.tagName] ?? '';
    return node.matches('figure') ? still : fill(still, node, format);
  }

  function fill(still, from, format) {
    still.append(...[...from.childNodes].filter((child) => !child.matches?.(LEFT_OUT)).map((child) => copy(child, format)));
    return still;
  }

  addEventListener('message', ({source, data}) => {
    const rendering = data?.payload?.renderingConfig;
    if (source === parent && data?.requestId === 'getConfig' && rendering?.type === 'REPORT') {
      const still = Object.assign(document.createElement('div'), {className: 'planetesimal-view', innerHTML: UNBOXED});
      try {
        fill(still, document.body, rendering.imageFormat === 'PNG' ? 'PNG' : 'SVG');
      } catch (error) {
        still.textContent = 'This view could not be drawn: ' + error;
      }
      ask('setReportingContent', still.outerHTML);
    }
  });
  ask('getConfig');
})();
