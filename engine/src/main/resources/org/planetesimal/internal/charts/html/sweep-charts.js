// Makes charts from a sweep's statistics, which are held by column with an entry for each model.

const MOST_COLOURS = DISTINCT.length;
const MOST_PANELS = 12;
const MOST_GRID_VALUES = 8;
const UNSETTLED = 'not settled';
const CATEGORY_STYLES = ['discs', 'triangles', 'rings', 'squares'];
// These keep their symbol and colour in every sweep.
const VERDICTS = ['success', 'partial', 'failure', UNSETTLED];
const MEANINGS = {
  partial: 'Partial: a Pluto, but few bodies of 50 km.',
  [UNSETTLED]: 'Not settled: stopped before 100 Myr.',
};

function valueText(column, value) {
  return value === null ? 'not given' : typeof value === 'number' ? valueLabel(column, value) : value;
}

/** Takes all digits where four would give two values one name, and so one colour. */
function valueTexts(column, values) {
  const texts = values.map((value) => String(valueText(column, value)));
  const exact = (value) => value + (isTime(column) ? ' yr' : '');
  return new Set(texts).size < texts.length ? values.map(exact) : texts;
}

function isNumeric(column, rows) {
  return rows.every((row) => typeof column.values[row] === 'number');
}

function distinctValues(column, rows) {
  const values = [...new Set(rows.map((row) => column.values[row]))];
  return isNumeric(column, rows) ? values.sort((a, b) => a - b) : values;
}

/** An axis, and the place of each model on it. Words, and so few numbers, stand evenly spaced. */
function scaleOf(column, rows, fewNumbers = 0) {
  const values = distinctValues(column, rows);
  if (!isNumeric(column, rows) || values.length <= fewNumbers) {
    const places = new Map(values.map((value, place) => [value, place]));
    return {
      axis: {title: plainTitle(column), categories: valueTexts(column, values)},
      at: (row) => places.get(column.values[row]),
    };
  }
  const positive = values[0] > 0;
  const log = positive && column.name !== 'model' && values.at(-1) >= 50 * values[0];
  return {axis: {title: column.title, log, switchable: positive}, at: (row) => column.values[row]};
}

/** Splits models by a column into at most so many named groups: by value, or else by range. */
function groupsOf(column, rows, most) {
  if (!column) {
    return [{name: '', rows}];
  }
  const values = distinctValues(column, rows);
  const size = Math.ceil(values.length / most);
  const texts = valueTexts(column, values);
  const groups = [];
  for (let first = 0; first < values.length; first += size) {
    const members = values.slice(first, first + size);
    const ends = new Set([texts[first], texts[first + members.length - 1]]);
    const held = new Set(members);
    groups.push({
      name: [...ends].join(' to '),
      rows: rows.filter((row) => held.has(column.values[row])),
    });
  }
  return groups;
}

/** A line for each set of models that differ only along x, and dots for the other models. */
function numberCurves(sweep, {result, against}, x, others, {name, rows}) {
  const sorted = [...rows].sort((a, b) => x.at(a) - x.at(b));
  const hasResult = (row) => result.values[row] !== null;
  const {lines, alone} = x.axis.categories || against === sweep.inputs.at(-1)
    ? {lines: [], alone: sorted.filter(hasResult)}
    : joinModels(sorted, others, x.at, hasResult);
  const ends = (row) => [result.least[row], result.greatest[row] ?? Infinity];
  const endText = (end) => (end === Infinity ? 'not reached' : valueLabel(result, end));
  const remark = (row) => [
    ...modelLines(sweep, others, row),
    ...(result.least ? ['Its seeds give ' + ends(row).map(endText).join(' to ')] : []),
  ].join('\n');
  const curve = (shown, style) => ({
    name,
    style,
    x: shown.map(x.at),
    y: shown.map((row) => result.values[row]),
    bars: result.least && shown.map(ends),
    remarks: shown.map(remark),
  });
  return [...lines.map((line) => curve(line, 'line_and_dots')), curve(alone, 'dots')];
}

function numberChart(sweep, choice, rows, allRows) {
  const {result, against, second} = choice;
  const x = scaleOf(against, allRows);
  const valued = allRows.filter((row) => result.values[row] !== null);
  const missing = rows.filter((row) => result.values[row] === null).length;
  const others = otherSettings(sweep, [settingBehind(sweep, against, allRows)], allRows);
  const inPanel = new Set(rows);
  const groups = groupsOf(second, allRows, MOST_COLOURS).map((group) => ({
    name: second ? group.name + schemeRemark(sweep, second, group.rows, allRows) : plainTitle(result),
    rows: group.rows.filter((row) => inPanel.has(row)),
  }));
  return {
    x: x.axis,
    y: valued.length > 0 ? scaleOf(result, valued).axis : {title: result.title},
    ordered: Boolean(second) && isNumeric(second, allRows),
    note: [
      result.caveat,
      second && 'Colours: ' + plainTitle(second) + '.',
      result.least && 'Bars: all seeds.',
      missing > 0 && 'No value: ' + missing + ' of ' + rows.length + '.',
      differencesNote(sweep, choice, allRows),
    ].filter(Boolean).join(' '),
    series: groups.flatMap((group) => numberCurves(sweep, choice, x, others, group)),
  };
}

/** Gives each place the word that most of its runs have, as symbols on one place would hide. */
function tally(sweep, result, x, y, rows) {
  const places = new Map();
  for (const row of rows) {
    const key = x.at(row) + ' ' + y.at(row);
    const place = places.get(key) ?? {x: x.at(row), y: y.at(row), runs: 0, votes: new Map()};
    const word = result.values[row];
    place.votes.set(word, (place.votes.get(word) ?? 0) + (result.votes[row] || sweep.runs[row]));
    place.runs += sweep.runs[row];
    places.set(key, place);
  }
  return [...places.values()].map((place) => {
    const [word, votes] = [...place.votes].reduce((a, b) => (b[1] > a[1] ? b : a));
    return {...place, word, votes};
  });
}

function categoryChart(sweep, choice, rows, allRows) {
  const {result, against, second} = choice;
  const x = scaleOf(against, allRows, MOST_GRID_VALUES);
  const y = scaleOf(second ?? result, allRows, MOST_GRID_VALUES);
  const places = tally(sweep, result, x, y, rows);
  const words = result.name === 'verdict' ? VERDICTS : distinctValues(result, allRows);
  const split = places.some((place) => place.votes < place.runs);
  return {
    x: x.axis,
    y: y.axis,
    note: [
      ...new Set(places.map((place) => MEANINGS[place.word])),
      split && 'Faint: runs differ.',
      differencesNote(sweep, choice, allRows),
    ].filter(Boolean).join(' '),
    series: words.map((word, rank) => {
      const own = places.filter((place) => place.word === word);
      return {
        name: word,
        style: CATEGORY_STYLES[rank % CATEGORY_STYLES.length],
        small: places.length > 150,
        x: own.map((place) => place.x),
        y: own.map((place) => place.y),
        faint: own.map((place) => place.votes < place.runs),
        remarks: own.map((place) => 'In ' + place.votes + ' of ' + place.runs + ' runs'),
      };
    }),
  };
}

/** One chart for each value of the panels' column. They share their axes' ranges. */
function sweepCharts(sweep, choice, rows) {
  const chartOf = choice.result.votes ? categoryChart : numberChart;
  const charts = groupsOf(choice.panels, rows, MOST_PANELS).map((panel) => ({
    title: choice.panels ? plainTitle(choice.panels) + ': ' + panel.name : plainTitle(choice.result),
    frames: [],
    ...chartOf(sweep, choice, panel.rows, rows),
  }));
  const everyCurve = charts.flatMap((chart) => chart.series);
  return charts.map((chart) => ({...chart, spanning: everyCurve}));
}
