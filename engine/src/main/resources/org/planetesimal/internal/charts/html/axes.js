// Numbers as text, and axes. A logarithmic axis is drawn as a linear one of log10(value),
// because ECharts' own leaves only two or three labels on a range of many decades.

const SUPERSCRIPTS = '\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079';

function powerOfTen(exponent) {
  const digits = String(Math.abs(exponent)).replace(/\d/g, (digit) => SUPERSCRIPTS[digit]);
  return '10' + (exponent < 0 ? '\u207b' : '') + digits;
}

function formatNumber(value) {
  const [mantissa, exponent] = value.toExponential(3).split('e').map(Number);
  if (exponent >= -3 && exponent < 5) {
    return String(Number(value.toPrecision(4)));
  }
  return (mantissa === 1 ? '' : mantissa + '\u00d7') + powerOfTen(exponent);
}

const TIME_UNITS = [['Gyr', 1e9], ['Myr', 1e6], ['kyr', 1e3], ['yr', 1]];

/** Values in years are shown in the unit that suits them. */
function isTime({title}) {
  return title.endsWith(' (yr)');
}

/** The largest unit of which there is at least one in this time, and its years. */
function timeUnit(years) {
  return TIME_UNITS.find(([, size]) => Math.abs(years) >= size) ?? TIME_UNITS.at(-1);
}

/** A title to go with values that name their own unit, as times do. */
function plainTitle({title}) {
  return title.replace(/ \(yr\)$/, '');
}

/** An axis's title, and the size of the unit that its ticks count in, as in Viewport.java. */
function axisUnit(axis, range) {
  if (!isTime(axis)) {
    return {title: axis.title, size: 1};
  }
  const [symbol, size] = timeUnit(axis.log ? 10 ** range.max / 9.99 : range.max);
  return {title: plainTitle(axis) + ' (' + symbol + ')', size};
}

/** Where a value lies along an axis; not finite where the axis cannot show it. */
function position(axis, value) {
  return axis.log ? Math.log10(value) : value;
}

/** Where a logarithmic time axis starts, after the quiet decades; else minus infinity. */
function startOfX(chart) {
  return chart.x.log && chart.logStartYr > 0 ? Math.log10(chart.logStartYr) : -Infinity;
}

/** The points of a curve that the chart's axes can show, and one before, to lead the line in. */
function visiblePoints(chart, series) {
  const start = startOfX(chart);
  return series.x
    .map((x, k) => ({
      index: k,
      value: [x, series.y[k]],
      at: [position(chart.x, x), position(chart.y, series.y[k])],
    }))
    .filter((point) => point.at.every(Number.isFinite))
    .filter((point, k, all) => (all[k + 1] ?? point).at[0] >= start);
}

/** The smallest of 1, 2, 5, 10, 20 ... times a power of ten that is at least `step`. */
function roundStep(step) {
  const decade = 10 ** Math.floor(Math.log10(step));
  return [1, 2, 5, 10].map((factor) => factor * decade).find((round) => round >= step);
}

/** Limits and tick spacing for all curves of all frames, so that the slider moves no axis. */
function axisRange(chart, dimension, mostTicks) {
  const axis = [chart.x, chart.y][dimension];
  if (axis.categories) {
    const count = axis.categories.length;
    return {min: -0.5, max: count - 0.5, interval: Math.ceil(count / Math.max(8, mostTicks))};
  }
  if (chart.map) {
    const [min, max] = mapLimits(chart, dimension);
    const step = (max - min) / mostTicks;
    return {min, max, interval: axis.log ? Math.ceil(step) : roundStep(step)};
  }
  let low = Infinity;
  let high = -Infinity;
  for (const series of chart.spanning ?? [...chart.series, ...chart.frames.flat()]) {
    for (const point of visiblePoints(chart, series)) {
      const ends = (dimension === 1 && series.bars?.[point.index]) || [];
      const places = [point.at[dimension], ...ends.map((end) => position(axis, end))];
      low = Math.min(low, ...places.filter(Number.isFinite));
      high = Math.max(high, ...places.filter(Number.isFinite));
    }
  }
  const start = dimension === 0 ? startOfX(chart) : -Infinity;
  low = Math.max(low, start);
  if (low > high) {
    [low, high] = [0, 1];
  }
  if (low === high) {
    const margin = axis.log ? 0.5 : Math.abs(low) / 2 || 1;
    [low, high] = [low - margin, high + margin];
  }
  const step = (high - low) / mostTicks;
  const interval = axis.log ? Math.ceil(step) : roundStep(step);
  if (Math.floor(high / interval) - Math.ceil(low / interval) < 1) {
    // Too narrow for two ticks.
    [low, high] = [Math.floor(low / interval) * interval, Math.ceil(high / interval) * interval];
  }
  const padding = 0.04 * (high - low);
  return {min: Math.max(low - padding, start), max: high + padding, interval};
}

/** The end of an axis has a label only where it falls on a tick, as a map's may. */
function isTick(at, {interval}) {
  return Math.abs(at / interval - Math.round(at / interval)) < 1e-9;
}

function valueLabel(axis, value) {
  if (isTime(axis)) {
    const [symbol, size] = timeUnit(value);
    return formatNumber(value / size) + ' ' + symbol;
  }
  return axis.categories?.[value] ?? formatNumber(value);
}

function tickLabel(axis, range, at) {
  if (axis.categories) {
    return axis.categories[at] ?? '';
  }
  const {size} = axisUnit(axis, range);
  if (!axis.log) {
    const tick = (Math.round(at / range.interval) * range.interval) / size;
    // A late start needs more digits than other numbers get.
    return isTime(axis) ? String(Number(tick.toPrecision(12))) : formatNumber(Number(tick.toPrecision(12)));
  }
  const shift = Math.round(Math.log10(size));
  const plain = range.min - shift > -4 && range.max - shift < 5;
  return plain ? formatNumber(10 ** (at - shift)) : powerOfTen(at - shift);
}
