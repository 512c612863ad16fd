// The menus of a sweep's page, and the charts that they choose.

const MOST_FILTER_VALUES = 30;
const NONE = {title: 'none'};
const FIGURE_13 = {result: 'verdict', inputs: ['mass_mearth', 'radius_km', 'eccentricity']};

/** A menu of things that have a title. */
function addMenu(parent, caption, items, onChange) {
  const select = addElement(addElement(parent, 'label', {textContent: caption}), 'select');
  items.forEach((item) => addElement(select, 'option', {textContent: plainTitle(item)}));
  select.addEventListener('change', onChange);
  return {
    element: select.parentElement,
    get: () => (items[select.selectedIndex] === NONE ? undefined : items[select.selectedIndex]),
    set: (item) => (select.selectedIndex = Math.max(0, items.indexOf(item))),
  };
}

/** The settings to chart at first: not one that a preset ties to another, nor a scheme that auto chose. */
function leadingSettings(sweep, rows) {
  const leading = [];
  for (const input of sweep.inputs.filter((each) => each.independent)) {
    const repeats = countOf([input], rows) < rows.length;
    const follows = isScheme(input) && countOf([...leading, input], rows) === countOf(leading, rows);
    if (!follows && !leading.some((earlier) => repeats && goTogether(earlier, input, rows))) {
      leading.push(input);
    }
  }
  return leading;
}

/** Gives a missing word its name. */
function readable(result) {
  return result.votes ? {...result, values: result.values.map((word) => word ?? UNSETTLED)} : result;
}

function createSweep(section) {
  const sweep = readData(section);
  sweep.results = sweep.results.map(readable);
  const ran = sweep.runs.flatMap((runs, row) => (runs > 0 ? [row] : []));
  const bar = addElement(section, 'div', {className: 'menus'});
  const holder = addElement(section, 'div', {className: 'charts'});
  const byName = (columns, name) => columns.find((column) => column.name === name);
  const valueCount = (input) => distinctValues(input, ran).length;
  const leading = leadingSettings(sweep, ran);
  let figures = [];

  const draw = () => {
    const choice = Object.fromEntries(Object.entries(menus).map(([role, menu]) => [role, menu.get()]));
    let rows = ran;
    for (const {input, menu} of filters) {
      menu.element.hidden = Object.values(choice).includes(input);
      const only = menu.element.hidden ? {} : menu.get();
      rows = 'value' in only ? rows.filter((row) => input.values[row] === only.value) : rows;
    }
    figures.forEach((figure) => figure.dispose());
    holder.textContent = rows.length > 0 ? '' : 'No model has these values.';
    fitFirstRow();
    const charts = rows.length > 0 ? sweepCharts(sweep, choice, rows) : [];
    // All frames first, so that each chart is drawn at its final width.
    const frames = charts.map(() => addElement(holder, 'figure'));
    figures = charts.map((chart, index) => createFigure(frames[index], chart));
  };
  const menus = {
    result: addMenu(bar, 'Show', sweep.results, draw),
    against: addMenu(bar, 'against', sweep.inputs, draw),
    second: addMenu(bar, 'and', [NONE, ...sweep.inputs], draw),
    panels: addMenu(bar, 'in a chart for each', [NONE, ...sweep.inputs], draw),
  };
  const filters = leading
    .filter((input) => valueCount(input) <= MOST_FILTER_VALUES)
    .map((input) => {
      const values = distinctValues(input, ran).map((value) => ({title: valueText(input, value), value}));
      return {input, menu: addMenu(bar, plainTitle(input), [{title: 'all'}, ...values], draw)};
    });

  const show = (result, [against, second, ...rest]) => {
    menus.result.set(result);
    menus.against.set(against ?? sweep.inputs[0]);
    menus.second.set(second);
    menus.panels.set(rest.find((input) => valueCount(input) <= MOST_PANELS));
    draw();
  };
  const asInPaper = FIGURE_13.inputs.flatMap((name) => byName(sweep.inputs, name) ?? []);
  if (sweep.plutos) {
    addButton(bar, 'Which models make Pluto?', 'Figure 13 of Kenyon & Luu 1998, for this sweep', () =>
      show(byName(sweep.results, FIGURE_13.result), [...new Set([...asInPaper, ...leading])]));
  }

  show(
    sweep.leading.map((name) => byName(sweep.results, name)).find(Boolean) ?? sweep.results[0],
    [...leading].sort((a, b) => valueCount(b) - valueCount(a)));
}
