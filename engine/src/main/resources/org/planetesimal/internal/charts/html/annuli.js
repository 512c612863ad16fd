// The menu of a disc's annuli. Their curves are compressed, and unpacked only when chosen.

const WHOLE_DISC = -1;

function addAnnulusMenu(bar, annuli) {
  if (bar.hidden) {
    // There is one time only, so the menu stands alone.
    [...bar.children].forEach((child) => (child.hidden = true));
    bar.hidden = false;
  }
  const select = addElement(addElement(bar, 'label', {textContent: 'Charts of'}), 'select');
  addElement(select, 'option', {textContent: 'the whole disc', value: WHOLE_DISC});
  annuli.forEach(({distance}, value) =>
    addElement(select, 'option', {textContent: 'annulus ' + value + ' at ' + distance, value}));
  return {select, annuli};
}

function unpack(base64) {
  const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  return new Response(new Response(bytes).body.pipeThrough(new DecompressionStream('gzip'))).json();
}

/** Lets the menu, or a click on a map, choose the annulus of the other figures. */
function linkAnnuli({select, annuli}, figures, timeline) {
  const maps = figures.filter(({plot}) => plot.getDom().closest('.maps'));
  const others = figures.filter((figure) => !maps.includes(figure));
  const whole = others.map(({chart: {note, logStartYr, omission, series, frames}}) =>
    ({note, logStartYr, omission, series, frames}));
  const show = async () => {
    const annulus = Number(select.value);
    const contents = annulus === WHOLE_DISC ? whole : await unpack(annuli[annulus].charts);
    if (annulus !== Number(select.value)) {
      return;
    }
    const distance = annuli[annulus]?.distance;
    others.forEach(({chart}, index) => Object.assign(chart, contents[index], {distance}));
    maps.forEach(({chart}) => (chart.annulus = annulus));
    figures.forEach((figure) => figure.draw());
  };
  select.addEventListener('change', show);
  for (const {plot, chart} of maps.filter((figure) => figure.chart.map)) {
    plot.getDom().addEventListener('click', (event) => {
      const cell = cellAt(plot, chart, pointerPixel(plot, event));
      if (cell) {
        timeline.moveNear(chart.map.timesYr[cell.time]);
        select.value = cell.annulus;
        show();
      }
    });
  }
}
