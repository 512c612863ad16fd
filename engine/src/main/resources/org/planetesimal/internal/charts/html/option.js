// Turns a chart and the curves now shown into an ECharts option.

const INK = '#1f2430';
const FONT = 'Arial, Helvetica, sans-serif';
const LINE_HEIGHT = 14;
const CURRENT = '#d55e00';
const MARKERS = {
  dots: ['circle', 5],
  line_and_dots: ['circle', 6],
  discs: ['circle', 14],
  rings: ['emptyCircle', 14],
  triangles: ['triangle', 15],
  squares: ['emptyRect', 10],
};
const DASHES = {dashed: [5, 3], dotted: [2, 2], dash_dotted: [8, 3, 2, 3]};
const LEGEND = {itemWidth: 18, itemHeight: 10, itemGap: 10, rowHeight: 24};
// In a chart lower than this, the legend stands at the side.
const LOW_CHART_PX = 340;

function colourOf(rank, count, ordered) {
  return ordered
    ? echarts.color.lerp(count > 1 ? rank / (count - 1) : 0, ORDERED)
    : DISTINCT[rank % DISTINCT.length];
}

/** The curves to draw, each with its colour and points: fixed ones, kept times, current time. */
function shownCurves(chart, timeline) {
  const named = chart.momentary ? chart.frames[timeline.frame()] : chart.series;
  const names = [...new Set(named.map((series) => series.name))];
  const curves = named.map((series) => ({
    ...series,
    colour: colourOf(names.indexOf(series.name), names.length, chart.ordered),
  }));
  if (chart.frames.length > 0 && !chart.momentary) {
    for (const {frame, colour, current} of timeline.shownFrames()) {
      curves.push(...chart.frames[frame].map((series) => ({...series, colour, current})));
    }
  }
  return curves
    .map((curve) => ({...curve, points: visiblePoints(chart, curve)}))
    .filter((curve) => curve.points.length > 0);
}

function curveOption(curve) {
  const joined = curve.style in DASHES || ['line', 'line_and_dots'].includes(curve.style);
  const lonePoint = curve.style === 'dashed' ? 'emptyCircle' : 'circle';
  const [symbol, symbolSize] = MARKERS[curve.style] ?? [lonePoint, 7];
  return {
    type: joined ? 'line' : 'scatter',
    name: curve.name,
    data: curve.points.map((point) =>
      curve.faint?.[point.index] ? {value: point.at, itemStyle: {opacity: 0.35}} : point.at),
    silent: true,
    symbol,
    symbolSize: curve.small ? symbolSize / 2.5 : symbolSize,
    progressive: 0,
    showSymbol: curve.style in MARKERS || curve.points.length === 1,
    itemStyle: {color: curve.colour, opacity: 1},
    lineStyle: {width: curve.current ? 3 : 1.75, type: DASHES[curve.style] ?? 'solid'},
    emphasis: {disabled: true},
    z: curve.bars ? 5 : curve.current ? 4 : 3,
  };
}

/** All bars of a curve as one line with gaps. An end that the axis cannot show runs to its edge. */
function barsOption(chart, curve, {min, max}) {
  const place = (end) => Math.min(max, Math.max(min, position(chart.y, chart.y.log ? Math.max(0, end) : end)));
  return {
    type: 'line',
    name: curve.name,
    data: curve.points.flatMap(({at: [x], index}) => [
      ...curve.bars[index].map((end) => [x, place(end)]),
      [x, null],
    ]),
    silent: true,
    showSymbol: false,
    itemStyle: {color: curve.colour},
    lineStyle: {width: 1.25, opacity: 0.8},
    emphasis: {disabled: true},
    z: 5,
  };
}

function cursorOption(chart, timeline) {
  const at = position(chart.x, timeline.timeYr());
  return {
    type: 'line',
    markLine: {
      silent: true,
      symbol: 'none',
      precision: -1,
      label: {show: false},
      lineStyle: {color: chart.map ? '#fff' : '#5b6472', type: 'dotted', width: 1.5},
      data: [...(Number.isFinite(at) ? [{xAxis: at}] : []), ...(chart.map ? annulusMarks(chart) : [])],
    },
  };
}

function textWidth(text) {
  return echarts.format.getTextRect(text, '12px ' + FONT).width;
}

/** From the y axis to its title, past its widest label. */
function titleGap({y: axis, map}) {
  if (map) {
    // Ticks may need more digits than the edges have.
    return Math.max(...[map.edgesAu[0], map.edgesAu.at(-1)].map((au) => textWidth(formatNumber(au)))) + 24;
  }
  const words = (axis.categories ?? []).map((word) => textWidth(word) + 16);
  return Math.min(160, Math.max(axis.log ? 48 : 60, ...words));
}

function axisOption(chart, dimension, mostTicks) {
  const axis = [chart.x, chart.y][dimension];
  const range = axisRange(chart, dimension, Math.max(2, mostTicks));
  const labelled = !(chart.map && dimension === 1 && axis.log);
  return {
    min: range.min,
    max: range.max,
    minInterval: range.interval,
    maxInterval: range.interval,
    type: 'value',
    name: axisUnit(axis, range).title,
    nameLocation: 'middle',
    nameGap: dimension === 0 ? 25 : titleGap(chart),
    nameTextStyle: {color: INK, fontSize: 12},
    axisLine: {show: true, onZero: false},
    axisTick: {show: labelled},
    axisLabel: {
      show: labelled,
      color: INK,
      lineHeight: LINE_HEIGHT,
      showMinLabel: isTick(range.min, range),
      showMaxLabel: isTick(range.max, range),
      formatter: (at) => tickLabel(axis, range, at),
    },
    splitLine: {show: !chart.map, lineStyle: {color: '#e8eaee'}},
  };
}

function legendItemWidth(name) {
  return LEGEND.itemWidth + 5 + textWidth(name);
}

/** ECharts wraps a legend but leaves no room for it, so count its rows. */
function legendRows(names, width) {
  let rows = 0;
  let used = Infinity;
  for (const name of names) {
    const item = legendItemWidth(name);
    if (used + item > width) {
      rows++;
      used = 0;
    }
    used += item + LEGEND.itemGap;
  }
  return rows;
}

/** Where the legend goes, and the margins that leave room for it. */
function layOut(chart, names, [width, height]) {
  const top = chart.note ? 34 + LINE_HEIGHT * Math.ceil(textWidth(chart.note) / (width - 20)) : 38;
  const left = titleGap(chart) + 20;
  if (chart.map) {
    return {legend: {show: false}, grid: {left, right: colourBar(chart.map, height - top - 44).room, top, bottom: 44}};
  }
  const side = Math.max(0, ...names.map(legendItemWidth)) + 22;
  if (height < LOW_CHART_PX && side < width / 3 && names.length * 17 < height - top + 10) {
    return {
      legend: {orient: 'vertical', right: 2, top: top - 8, itemGap: 3},
      grid: {left, right: side + 6, top, bottom: 42},
    };
  }
  const rows = Math.max(1, legendRows(names, width - 24));
  return {
    legend: {bottom: 2, width: width - 24},
    grid: {left, right: 26, top, bottom: 48 + rows * LEGEND.rowHeight},
  };
}

function legendEntry(curves, name) {
  const style = curves.find((curve) => curve.name === name).style;
  return style in MARKERS ? {name} : {name, itemStyle: {opacity: 0}};
}

/** The title names the annulus, and the note the time, where no legend does. */
function captioned(chart, timeline, [width, height] = [Infinity, Infinity]) {
  // A low chart of a run has no room for a long explanation. What it leaves out is still said.
  const explained = height >= LOW_CHART_PX || !('omission' in chart) || textWidth(chart.note) < 1.25 * width;
  return {
    ...chart,
    title: chart.title + (chart.distance ? ' at ' + chart.distance : ''),
    note: [chart.momentary && 'After ' + timeline.label() + '.', explained && chart.note, chart.x.log && chart.omission]
      .filter(Boolean).join(' '),
  };
}

function chartOption(chart, curves, timeline, hidden, [width, height]) {
  const names = [...new Set(curves.map((curve) => curve.name))];
  const {legend, grid} = layOut(chart, names, [width, height]);
  const yAxis = axisOption(chart, 1, Math.floor((height - grid.top - grid.bottom) / 24));
  return {
    animation: false,
    backgroundColor: '#fff',
    // ECharts takes the line height from a Chinese glyph, which not every machine has.
    textStyle: {fontFamily: FONT, lineHeight: LINE_HEIGHT},
    title: {
      text: chart.title,
      subtext: curves.length > 0 || chart.map ? chart.note : 'Nothing to show',
      left: 4,
      top: 4,
      itemGap: 3,
      textStyle: {color: INK, fontSize: 14, lineHeight: LINE_HEIGHT},
      subtextStyle: {color: '#5b6472', lineHeight: LINE_HEIGHT, width: width - 20, overflow: 'break'},
    },
    legend: {
      ...LEGEND,
      ...legend,
      data: names.map((name) => legendEntry(curves, name)),
      selected: Object.fromEntries([...hidden].map((name) => [name, false])),
      textStyle: {color: INK},
    },
    grid,
    xAxis: axisOption(chart, 0, Math.floor((width - grid.left - grid.right) / 50)),
    yAxis,
    series: [
      ...curves.map(curveOption),
      ...curves.filter((curve) => curve.bars).map((curve) => barsOption(chart, curve, yAxis)),
      ...(chart.cursor ? [cursorOption(chart, timeline)] : []),
    ],
    graphic: chart.map ? mapGraphics(chart, grid, [width, height]) : [],
  };
}
