// Which models of a sweep a line may join: those that differ in nothing but the x axis.

// More lines than this in one colour could not be followed.
const MOST_LINES = 30;
const MOST_NAMED = 4;

function keyOf(inputs, row) {
  return JSON.stringify(inputs.map((input) => input.values[row]));
}

function countOf(inputs, rows) {
  return new Set(rows.map((row) => keyOf(inputs, row))).size;
}

/** Tells whether each of two columns gives the other. */
function goTogether(a, b, rows) {
  const pairs = countOf([a, b], rows);
  return pairs === countOf([a], rows) && pairs === countOf([b], rows);
}

/** The setting that a column shows: itself, or the first that a label or derived column follows. */
function settingBehind(sweep, column, rows) {
  return column.independent
    ? column
    : sweep.inputs.find((input) => input.independent && goTogether(input, column, rows));
}

/** The settings that vary among the models, besides these. */
function otherSettings(sweep, shown, rows) {
  return sweep.inputs.filter((input) => input.independent && !shown.includes(input) && countOf([input], rows) > 1);
}

/**
 * Splits models, in the order of the x axis, into those of each line and those that stand alone.
 * A line also breaks at a model without a result.
 */
function joinModels(rows, others, placeOf, hasResult) {
  const alike = new Map();
  for (const row of rows) {
    const key = keyOf(others, row);
    alike.set(key, alike.get(key) ?? []).get(key).push(row);
  }
  const pieces = [];
  for (const family of alike.values()) {
    const joinable = new Set(family.map(placeOf)).size === family.length;
    family.forEach((row, index) => {
      if (hasResult(row)) {
        const goesOn = joinable && index > 0 && hasResult(family[index - 1]);
        (goesOn ? pieces.at(-1) : pieces[pieces.push([]) - 1]).push(row);
      }
    });
  }
  const lines = pieces.filter((piece) => piece.length > 1);
  return lines.length > MOST_LINES
    ? {lines: [], alone: pieces.flat()}
    : {lines, alone: pieces.filter((piece) => piece.length === 1).flat()};
}

/** Says what the axes, colours and panels leave out. The scheme comes first, as nobody chose it. */
function differencesNote(sweep, {against, second, panels}, rows) {
  const others = otherSettings(sweep, [against, second, panels], rows);
  const titles = others.sort((a, b) => isScheme(b) - isScheme(a)).map(plainTitle);
  const more = titles.length > MOST_NAMED ? ' and ' + (titles.length - MOST_NAMED) + ' more' : '';
  return titles.length > 0 && 'The models also differ in: ' + titles.slice(0, MOST_NAMED).join(', ') + more + '.';
}

function isScheme(input) {
  return input.name === 'mass scheme used';
}

/** Names the scheme of a colour's models, if they have one and other models have another. */
function schemeRemark(sweep, second, rows, allRows) {
  const scheme = sweep.inputs.find(isScheme);
  const own = scheme ? distinctValues(scheme, rows) : [];
  const telling = own.length === 1 && own[0] && countOf([scheme], allRows) > 1;
  return telling && second !== scheme && own[0] !== second.values[rows[0]] ? ' (' + own[0] + ' scheme)' : '';
}

/** A model's number, and its values of the user's own columns and of the other settings. */
function modelLines(sweep, others, row) {
  const told = [...sweep.inputs.slice(0, -1).filter((input) => input.own), ...others];
  return [
    'Model ' + sweep.inputs.at(-1).values[row],
    ...told.slice(0, 2 * MOST_NAMED).map((input) => plainTitle(input) + ': ' + valueText(input, input.values[row])),
  ];
}
