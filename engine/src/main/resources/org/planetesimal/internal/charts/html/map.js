// Maps of a disc over time and distance. The colours are a picture under ECharts' axes, since its
// small build has no heat map. They are blended between snapshots, as in DiscMap.java.

const COLOUR_BAR = {gap: 12, width: 10, labelHeight: 16};
const MAP_SHADES = 256;
const MAP_PIXEL_RATIO = 2;
const HATCH = {spacing: 14, colour: [150, 150, 150, 255]};
const pictures = new WeakMap();

function valueAt(axis, at) {
  return axis.log ? 10 ** at : at;
}

/** The positions of the ends of an axis. */
function mapLimits({x, y, map}, dimension) {
  return dimension === 0
    ? [x.log ? map.logStartYr : map.timesYr[0], map.timesYr.at(-1)].map((years) => position(x, years))
    : [map.edgesAu[0], map.edgesAu.at(-1)].map((au) => position(y, au));
}

/** A value's position among rising ones; between two of them it is fractional. */
function placeAmong(values, value) {
  let before = 0;
  while (before < values.length - 2 && values[before + 1] < value) {
    before++;
  }
  const share = (value - values[before]) / (values[before + 1] - values[before]);
  return before + Math.max(0, Math.min(1, share || 0));
}

function annulusAt(map, au) {
  return Math.min(map.edgesAu.length - 2, Math.floor(placeAmong(map.edgesAu, au)));
}

function paintMap(chart, width, height) {
  const {map} = chart;
  const along = (dimension, share) => {
    const [low, high] = mapLimits(chart, dimension);
    return valueAt([chart.x, chart.y][dimension], low + share * (high - low));
  };
  const places = Array.from({length: width}, (_, x) => placeAmong(map.timesYr, along(0, (x + 0.5) / width)));
  const levels = map.values.map((profile) =>
    profile.map((value) => (value > 0 ? (Math.log10(value) - map.low) / (map.high - map.low) : 0))
      .map((level) => Math.max(0, Math.min(1, level))));
  const stops = map.colours.map((colour) => echarts.color.parse(colour));
  const shades = Array.from({length: MAP_SHADES}, (_, shade) =>
    [...echarts.color.fastLerp(shade / (MAP_SHADES - 1), stops).slice(0, 3), 255]);
  const image = new ImageData(width, height);
  for (let y = 0; y < height; y++) {
    const annulus = annulusAt(map, along(1, 1 - (y + 0.5) / height));
    places.forEach((place, x) => {
      const before = levels[Math.floor(place)][annulus];
      const level = before + (place % 1) * (levels[Math.ceil(place)][annulus] - before);
      const hatched = (x + y) % HATCH.spacing === 0 && map.doubtAt[Math.round(place)]?.[annulus];
      image.data.set(hatched ? HATCH.colour : shades[Math.round(level * (MAP_SHADES - 1))], 4 * (y * width + x));
    });
  }
  const canvas = Object.assign(document.createElement('canvas'), {width, height});
  canvas.getContext('2d').putImageData(image, 0, 0);
  // ECharts asks for this at every move of the slider.
  const url = canvas.toDataURL();
  return Object.assign(canvas, {toDataURL: () => url});
}

function mapPicture(chart, width, height) {
  const key = [width, height, chart.x.log].join();
  if (pictures.get(chart.map)?.key !== key) {
    const [across, down] = [width, height].map((side) => Math.max(1, Math.round(MAP_PIXEL_RATIO * side)));
    pictures.set(chart.map, {key, canvas: paintMap(chart, across, down)});
  }
  return pictures.get(chart.map).canvas;
}

/** Powers of ten, or else round values in between, whose log10 lies between two limits. */
function logTicks([low, high]) {
  const within = (values) => values.filter((value) => value >= 10 ** low && value <= 10 ** high);
  const powers = Array.from({length: Math.ceil(high - low) + 2}, (_, k) => 10 ** (Math.floor(low) + k));
  const step = roundStep((10 ** high - 10 ** low) / 6);
  const choices = [
    within(powers),
    within(powers.flatMap((power) => [power, 2 * power, 5 * power])),
    within(Array.from({length: 7}, (_, k) => step * (Math.ceil(10 ** low / step) + k))),
  ];
  return choices.find((ticks) => ticks.length >= 3) ?? choices[2];
}

/** The ticks and the title that fit beside a bar of this height, and the room that it all takes. */
function colourBar(map, height) {
  const all = logTicks([map.low, map.high]);
  const gaps = all.slice(1).map((value, k) => (height * Math.log10(value / all[k])) / (map.high - map.low));
  const stride = Math.max(1, Math.ceil(COLOUR_BAR.labelHeight / Math.min(...gaps)));
  const ticks = all.filter((_, k) => k % stride === 0);
  const title = textWidth(map.quantity) > height ? map.quantity.replace(/ (?=\(|per )/, '\n') : map.quantity;
  const titleWidth = LINE_HEIGHT * title.split('\n').length;
  const labelWidth = Math.max(0, ...ticks.map((value) => textWidth(formatNumber(value))));
  return {ticks, title, titleWidth, room: COLOUR_BAR.gap + COLOUR_BAR.width + labelWidth + titleWidth + 18};
}

function mapGraphics(chart, grid, [fullWidth, fullHeight]) {
  const {map} = chart;
  const width = fullWidth - grid.left - grid.right;
  const height = fullHeight - grid.top - grid.bottom;
  const x = grid.left + width + COLOUR_BAR.gap;
  const text = (words, align) => ({text: words, fill: INK, font: '12px ' + FONT, align, verticalAlign: 'middle'});
  const bar = colourBar(map, height);
  const labels = (ticks, [low, high], left, align) =>
    ticks.map((value) => ({
      type: 'text',
      x: left,
      y: grid.top + (height * (high - Math.log10(value))) / (high - low),
      style: text(formatNumber(value), align),
    }));
  const colorStops = map.colours.map((color, k) => ({color, offset: k / (map.colours.length - 1)}));
  return [
    {type: 'image', style: {image: mapPicture(chart, width, height), x: grid.left, y: grid.top, width, height}},
    {
      type: 'rect',
      shape: {x, y: grid.top, width: COLOUR_BAR.width, height},
      style: {fill: {type: 'linear', x: 0, y: 1, x2: 0, y2: 0, colorStops}},
    },
    ...labels(bar.ticks, [map.low, map.high], x + COLOUR_BAR.width + 4, 'left'),
    // ECharts would label only the powers of ten.
    ...(chart.y.log ? labels(logTicks(mapLimits(chart, 1)), mapLimits(chart, 1), grid.left - 6, 'right') : []),
    {
      type: 'text',
      x: fullWidth - 5 - bar.titleWidth / 2,
      y: grid.top + height / 2,
      rotation: Math.PI / 2,
      style: {...text(bar.title, 'center'), lineHeight: LINE_HEIGHT},
    },
  ].map((element) => ({...element, silent: true}));
}

/** A line along the annulus that the other charts show, if they show one. */
function annulusMarks({annulus, map, y}) {
  return annulus >= 0 ? [{yAxis: position(y, (map.edgesAu[annulus] + map.edgesAu[annulus + 1]) / 2)}] : [];
}

/** The annulus under a pixel, and the nearest snapshot that the axis shows; null outside the map. */
function cellAt(plot, chart, pixel) {
  if (!plot.containPixel('grid', pixel)) {
    return null;
  }
  const {x, y, map} = chart;
  const [atX, atY] = plot.convertFromPixel('grid', pixel);
  const firstShown = map.timesYr.findIndex((years) => position(x, years) >= mapLimits(chart, 0)[0]);
  return {
    time: Math.max(firstShown, Math.round(placeAmong(map.timesYr, valueAt(x, atX)))),
    annulus: annulusAt(map, valueAt(y, atY)),
  };
}

function describeCell(plot, chart, pixel) {
  const cell = cellAt(plot, chart, pixel);
  if (cell === null) {
    return null;
  }
  const {x, y, map} = chart;
  const years = map.timesYr[cell.time];
  const au = (map.edgesAu[cell.annulus] + map.edgesAu[cell.annulus + 1]) / 2;
  const value = map.values[cell.time][cell.annulus];
  const doubt = map.doubts[map.doubtAt[cell.time]?.[cell.annulus] ?? 0];
  return {
    pixel: plot.convertToPixel('grid', [position(x, years), position(y, au)]),
    colour: INK,
    lines: [
      'Annulus ' + cell.annulus + ' at ' + formatNumber(au) + ' AU',
      plainTitle(x) + ': ' + valueLabel(x, years),
      map.quantity + ': ' + (value === null ? 'none' : formatNumber(value)),
      ...(doubt ? ['Doubtful: ' + doubt] : []),
    ],
  };
}
