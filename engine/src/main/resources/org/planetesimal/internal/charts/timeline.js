// The time slider, and the times that the reader keeps on the charts beside it.

const MOST_KEPT = 12;

function createTimeline(bar, onChange) {
  const moments = readData(bar);
  const kept = new Set(moments.flatMap((moment, frame) => (moment.kept ? [frame] : [])));
  const last = moments.length - 1;
  const label = addElement(bar, 'label', {textContent: 'Time'});
  const slider = addElement(label, 'input', {type: 'range', min: 0, max: last, value: last});
  const readout = addElement(bar, 'output');
  const keep = addElement(bar, 'button', {className: 'keep'});
  const clear = addElement(bar, 'button', {className: 'clear', textContent: 'Drop all'});
  keep.title = 'A kept time stays on the charts when the slider moves on';
  const current = () => slider.valueAsNumber;

  const describe = () => {
    readout.textContent = moments[current()].label;
    slider.setAttribute('aria-valuetext', readout.textContent);
    keep.textContent = kept.has(current()) ? 'Drop this time' : 'Keep this time';
    keep.disabled = !kept.has(current()) && kept.size >= MOST_KEPT;
    clear.disabled = kept.size === 0;
  };
  const update = () => {
    describe();
    onChange();
  };
  slider.addEventListener('input', update);
  keep.addEventListener('click', () => {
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
