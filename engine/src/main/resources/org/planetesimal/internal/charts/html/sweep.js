// The menus of a sweep's page, and the charts that they choose.

const MOST_FILTER_VALUES = 30;
const NONE = {title: 'none'};
const FIGURE_13 = {result: 'verdict', inputs: ['mass_mearth', 'radius_km', 'eccentricity']};

/** A menu of things that have a title. */
function addMenu(parent, caption, items, onChange) {
  const select = addElement(addElement(parent, 'label', {textContent: caption}), 'select');
  items.forEach((item) => addElement(select, 'option', {textContent: item.title}));
  select.addEventListener('change', onChange);
  return {
    element: select.parentElement,
    get: () => (items[select.selectedIndex] === NONE ? undefined : items[select.selectedIndex]),
    set: (item) => (select.selectedIndex = Math.max(0, items.indexOf(item))),
  };
}

/** The varied settings, less those that only follow an earlier one, as a preset's values do. */
function leadingSettings(sweep, rows) {
  const pairs = (a, b) => new Set(rows.map((row) => a.values[row] + ' ' + b.values[row])).size;
  const leading = [];
  for (const input of sweep.inputs.filter((each) => each.setting && each.name !== 'seed')) {
    const count = distinctValues(input, rows).length;
    const follows = (earlier) => count < rows.length && pairs(earlier, input) === pairs(earlier, earlier);
    if (!leading.some(follows)) {
      leading.push(input);
    }
  }
  return leading;
}

/** Gives long times in Myr, and a missing word its name. */
function readable(result) {
  if (result.votes) {
    return {...result, values: result.values.map((word) => word ?? UNSETTLED)};
  }
  if (!result.name.endsWith('_yr') || !result.values.some((years) => years >= 1e6)) {
    return result;
  }
  const inMyr = (cells) => cells?.map((years) => (years === null ? null : years / 1e6));
  return {
    name: result.name,
    title: result.title.replace('(yr)', '(Myr)'),
    values: inMyr(result.values),
    least: inMyr(result.least),
    greatest: inMyr(result.greatest),
  };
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
    const charts = rows.length > 0 ? sweepCharts({...sweep, leading}, choice, rows) : [];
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
      const values = distinctValues(input, ran).map((value) => ({title: valueText(value), value}));
      return {input, menu: addMenu(bar, input.title, [{title: 'all'}, ...values], draw)};
    });

  const show = (result, [against, second, ...rest]) => {
    menus.result.set(result);
    menus.against.set(against ?? sweep.inputs[0]);
    menus.second.set(second);
    menus.panels.set(rest.find((input) => valueCount(input) <= MOST_PANELS));
    draw();
  };
  const asInPaper = FIGURE_13.inputs.flatMap((name) => byName(sweep.inputs, name) ?? []);
  addButton(bar, 'Which models make Pluto?', 'Figure 13 of Kenyon & Luu 1998, for this sweep', () =>
    show(byName(sweep.results, FIGURE_13.result), [...new Set([...asInPaper, ...leading])]));

  const lastMilestone = sweep.results.findLast((result) => result.name.startsWith('time_to_'));
  show(
    byName(sweep.results, 'chi_square') ?? lastMilestone ?? byName(sweep.results, 'r_max_km') ?? sweep.results[0],
    [...leading].sort((a, b) => valueCount(b) - valueCount(a)));
}
