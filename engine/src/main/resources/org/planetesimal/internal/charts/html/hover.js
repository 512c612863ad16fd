// Shows the values of the point nearest to the pointer.

const HOVER_REACH_PX = 40;

/** Returns the nearest point's pixel, its colour and the lines that describe it, or null. */
function nearestPoint(plot, chart, curves, [pointerX, pointerY]) {
  let nearest = null;
  let least = HOVER_REACH_PX;
  for (const curve of curves) {
    for (const point of curve.points) {
      const pixel = plot.convertToPixel('grid', point.at);
      const distance = Math.hypot(pixel[0] - pointerX, pixel[1] - pointerY);
      if (distance < least) {
        least = distance;
        nearest = {curve, point, pixel};
      }
    }
  }
  if (nearest === null) {
    return null;
  }
  const {curve, point, pixel} = nearest;
  const lines = [
    curve.name + (curve.detail ? ', ' + curve.detail : ''),
    plainTitle(chart.x) + ': ' + valueLabel(chart.x, point.value[0]),
    plainTitle(chart.y) + ': ' + valueLabel(chart.y, point.value[1]),
    ...(curve.remarks ? [curve.remarks[point.index]] : []),
  ];
  return {pixel, colour: curve.colour, lines};
}

function pointerPixel(plot, event) {
  const box = plot.getDom().getBoundingClientRect();
  return [event.clientX - box.left, event.clientY - box.top];
}

/** `describe` takes the pointer's pixel, and returns what nearestPoint does. */
function addHover(figure, plot, describe) {
  const ring = addElement(figure, 'div', {className: 'ring', hidden: true});
  const tip = addElement(figure, 'div', {className: 'tip', hidden: true});
  const show = (nearest) => {
    ring.hidden = tip.hidden = nearest === null;
    if (nearest === null) {
      return;
    }
    const {pixel: [left, top], colour, lines} = nearest;
    tip.textContent = lines.join('\n');
    Object.assign(ring.style, {left: left + 'px', top: top + 'px', borderColor: colour});
    const above = top - tip.offsetHeight - 12;
    tip.style.top = (above < 0 ? top + 12 : above) + 'px';
    const rightmost = figure.clientWidth - tip.offsetWidth;
    tip.style.left = Math.max(0, Math.min(left - tip.offsetWidth / 2, rightmost)) + 'px';
  };
  figure.addEventListener('pointerleave', () => show(null));
  figure.addEventListener('pointermove', (event) => show(describe(pointerPixel(plot, event))));
}
