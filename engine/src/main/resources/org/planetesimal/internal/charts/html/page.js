// Draws every figure of the page from the JSON inside it. Text only ever goes in as textContent.

function addElement(parent, tag, properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

function readData(element) {
  return JSON.parse(element.querySelector('script').textContent);
}

function addButton(parent, textContent, title, action) {
  addElement(parent, 'button', {textContent, title}).addEventListener('click', action);
}

// With more points than this, SVG is slow to draw.
const MOST_SVG_POINTS = 3000;

/** Returns the chart and its plot, and the functions that draw it again and that release it. */
function createFigure(figure, chart, timeline) {
  const canvas = addElement(figure, 'div', {className: 'plot', role: 'img', ariaLabel: chart.title});
  const loose = (chart.spanning ?? []).reduce((sum, series) => sum + series.x.length, 0);
  const plot = echarts.init(canvas, null, {renderer: loose > MOST_SVG_POINTS ? 'canvas' : 'svg'});
  const hidden = new Set();
  let curves = [];
  const optionForSize = (size) => chartOption(captioned(chart, timeline, size), curves, timeline, hidden, size);
  const draw = () => {
    curves = shownCurves(chart, timeline);
    plot.setOption(optionForSize([canvas.clientWidth, canvas.clientHeight]), {notMerge: true});
  };
  plot.on('legendselectchanged', ({name, selected}) => hidden[selected[name] ? 'delete' : 'add'](name));
  addHover(figure, plot, (pixel) =>
    chart.map
      ? describeCell(plot, chart, pixel)
      : nearestPoint(plot, chart, curves.filter((curve) => !hidden.has(curve.name)), pixel));

  const tools = addElement(figure, 'div', {className: 'tools'});
  for (const axis of [chart.x, chart.y].filter((each) => each.switchable)) {
    const which = chart.y.switchable ? (axis === chart.x ? 'x: ' : 'y: ') : '';
    addButton(tools, which + 'log / linear', 'Change the scale of ' + axis.title, () => {
      axis.log = !axis.log;
      draw();
    });
  }
  for (const format of ['svg', 'png']) {
    const name = format.toUpperCase();
    addButton(tools, name, 'Save as ' + name, () => exportChart(captioned(chart, timeline).title, optionForSize, format));
  }

  // A view in KNIME may be laid out only after it has loaded.
  const observer = new ResizeObserver(() => {
    if (canvas.clientWidth !== plot.getWidth() || canvas.clientHeight !== plot.getHeight()) {
      plot.resize();
      draw();
    }
  });
  observer.observe(canvas);
  draw();
  const dispose = () => {
    observer.disconnect();
    plot.dispose();
  };
  return {chart, plot, draw, dispose};
}

/** Makes the first row of charts end at the window's lower edge, as a view in KNIME may be low. */
function fitFirstRow() {
  const top = document.querySelector('.charts')?.getBoundingClientRect().top + window.scrollY;
  document.body.style.setProperty('--above-charts', (top || 0) + 'px');
}

{
  const figures = [];
  const bar = document.getElementById('timeline');
  const timeline = bar && createTimeline(bar, () => figures.forEach((figure) => figure.draw()));
  const annuli = document.getElementById('annuli');
  const menu = annuli && addAnnulusMenu(bar, readData(annuli));
  fitFirstRow();
  window.addEventListener('resize', fitFirstRow);
  for (const figure of document.querySelectorAll('figure')) {
    figures.push(createFigure(figure, readData(figure), timeline));
  }
  if (annuli) {
    linkAnnuli(menu, figures.filter(({plot}) => annuli.parentElement.contains(plot.getDom())), timeline);
  }
  document.querySelectorAll('#sweep').forEach(createSweep);
}
