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

function valueText(value) {
  return value === null ? 'not given' : typeof value === 'number' ? formatNumber(value) : value;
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
      axis: {title: column.title, categories: values.map(valueText)},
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
  const groups = [];
  for (let first = 0; first < values.length; first += size) {
    const members = values.slice(first, first + size);
    const ends = size > 1 ? [members[0], members.at(-1)] : members;
    const held = new Set(members);
    groups.push({
      name: ends.map(valueText).join(' to '),
      rows: rows.filter((row) => held.has(column.values[row])),
    });
  }
  return groups;
}

function numberCurve(sweep, {result, against}, x, {name, rows}) {
  const sorted = [...rows].sort((a, b) => x.at(a) - x.at(b));
  const shown = sorted.filter((row) => result.values[row] !== null);
  const single =
    new Set(shown.map(x.at)).size === shown.length &&
    sweep.leading.every((input) => input === against || distinctValues(input, shown).length === 1);
  const ends = (row) => [result.least[row], result.greatest[row] ?? Infinity];
  const endText = (end) => (end === Infinity ? 'not reached' : formatNumber(end));
  return {
    name,
    // A line is true only where nothing else differs between neighbours.
    style: single && !x.axis.categories ? 'line_and_dots' : 'dots',
    x: shown.map(x.at),
    y: shown.map((row) => result.values[row]),
    bars: result.least && shown.map(ends),
    remarks: shown.map(
      (row) =>
        'Model ' + sweep.inputs.at(-1).values[row] +
        (result.least ? '; its seeds give ' + ends(row).map(endText).join(' to ') : '')),
  };
}

function numberChart(sweep, choice, rows, allRows) {
  const {result, against, second} = choice;
  const x = scaleOf(against, allRows);
  const valued = allRows.filter((row) => result.values[row] !== null);
  const missing = rows.filter((row) => result.values[row] === null).length;
  const inPanel = new Set(rows);
  const groups = groupsOf(second, allRows, MOST_COLOURS).map((group) => ({
    name: second ? group.name : result.title,
    rows: group.rows.filter((row) => inPanel.has(row)),
  }));
  return {
    x: x.axis,
    y: valued.length > 0 ? scaleOf(result, valued).axis : {title: result.title},
    ordered: Boolean(second) && isNumeric(second, allRows),
    note: [
      second && 'Colours: ' + second.title + '.',
      result.least && 'Bars: all seeds.',
      missing > 0 && 'No value: ' + missing + ' of ' + rows.length + '.',
    ].filter(Boolean).join(' '),
    series: groups.map((group) => numberCurve(sweep, choice, x, group)),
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

function categoryChart(sweep, {result, against, second}, rows, allRows) {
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
    title: choice.panels ? choice.panels.title + ': ' + panel.name : choice.result.title,
    frames: [],
    ...chartOf(sweep, choice, panel.rows, rows),
  }));
  const everyCurve = charts.flatMap((chart) => chart.series);
  return charts.map((chart) => ({...chart, spanning: everyCurve}));
}
