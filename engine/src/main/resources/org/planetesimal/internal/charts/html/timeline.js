// The time slider, and the times that the reader keeps on the charts beside it.

const MOST_KEPT = 12;

function createTimeline(bar, onChange) {
  const moments = readData(bar);
  const kept = new Set(moments.flatMap((moment, frame) => (moment.kept ? [frame] : [])));
  const last = moments.length - 1;
  const label = addElement(bar, 'label', {className: 'slider', textContent: 'Show the bodies at'});
  const slider = addElement(label, 'input', {type: 'range', min: 0, max: last, value: last});
  const readout = addElement(bar, 'output');
  const keepLabel = addElement(bar, 'label', {className: 'keep'});
  const keep = addElement(keepLabel, 'input', {type: 'checkbox'});
  keepLabel.append('Keep this curve when the slider moves');
  keepLabel.title = 'At most ' + MOST_KEPT + ' times can be kept on the charts';
  const clear = addElement(bar, 'button', {className: 'clear', textContent: 'Show only this time'});
  const current = () => slider.valueAsNumber;

  const describe = () => {
    readout.textContent = moments[current()].label;
    slider.setAttribute('aria-valuetext', readout.textContent);
    keep.checked = kept.has(current());
    keep.disabled = !keep.checked && kept.size >= MOST_KEPT;
    clear.disabled = [...kept].every((frame) => frame === current());
  };
  const update = () => {
    describe();
    onChange();
  };
  slider.addEventListener('input', update);
  keep.addEventListener('change', () => {
    if (!kept.delete(current())) {
      kept.add(current());
    }
    update();
  });
  clear.addEventListener('click', () => {
    kept.clear();
    update();
  });
  bar.hidden = last === 0;
  describe();

  return {
    frame: current,
    label: () => moments[current()].label,
    moveNear(timeYr) {
      const distance = (frame) => Math.abs(moments[frame].timeYr - timeYr);
      slider.value = [...moments.keys()].reduce((best, frame) => (distance(frame) < distance(best) ? frame : best));
      update();
    },
    timeYr: () => moments[current()].timeYr,
    shownFrames() {
      const inOrder = (frames) => [...new Set(frames)].sort((a, b) => a - b);
      const ranks = inOrder(kept);
      return inOrder([...kept, current()]).map((frame) => ({
        frame,
        current: frame === current(),
        colour: frame === current() ? CURRENT : colourOf(ranks.indexOf(frame), ranks.length, true),
      }));
    },
  };
}
