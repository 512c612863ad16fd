// Shows the values of the point nearest to the pointer.

const HOVER_REACH_PX = 40;

function nearestPoint(plot, curves, [pointerX, pointerY]) {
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
  return nearest;
}

function addHover(figure, plot, chart, visibleCurves) {
  const ring = addElement(figure, 'div', {className: 'ring', hidden: true});
  const tip = addElement(figure, 'div', {className: 'tip', hidden: true});
  const show = (nearest) => {
    ring.hidden = tip.hidden = nearest === null;
    if (nearest === null) {
      return;
    }
    const {curve, point, pixel: [left, top]} = nearest;
    tip.textContent = [
      curve.name + (curve.detail ? ', ' + curve.detail : ''),
      chart.x.title + ': ' + valueLabel(chart.x, point.value[0]),
      chart.y.title + ': ' + valueLabel(chart.y, point.value[1]),
      ...(curve.remarks ? [curve.remarks[point.index]] : []),
    ].join('\n');
    Object.assign(ring.style, {left: left + 'px', top: top + 'px', borderColor: curve.colour});
    const above = top - tip.offsetHeight - 12;
    tip.style.top = (above < 0 ? top + 12 : above) + 'px';
    const rightmost = figure.clientWidth - tip.offsetWidth;
    tip.style.left = Math.max(0, Math.min(left - tip.offsetWidth / 2, rightmost)) + 'px';
  };
  figure.addEventListener('pointerleave', () => show(null));
  figure.addEventListener('pointermove', (event) => {
    const box = plot.getDom().getBoundingClientRect();
    show(nearestPoint(plot, visibleCurves(), [event.clientX - box.left, event.clientY - box.top]));
  });
}
