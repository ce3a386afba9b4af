// Plots in words: the values of the points under the mouse, the note beneath a title, and the text alternative.

// The pixels within which the mouse finds a point, and within which others cannot be told from that one.
const REACH = 9;
const SAME_PLACE = 3;
// The most points that a tip or a note names.
const MOST_NAMED = 4;

// A point's true value on an axis, to about a thousandth of the range that is shown.
function valueOf(plot, frame, {series, i}, key) {
  return spell(series[key][i], plot[key], (frame[key][1] - frame[key][0]) / 1000);
}

function valuesOf(plot, frame, spot) {
  if (!isForest(plot)) {
    return ['x', 'y'].map(key => `${plot[key].name} ${valueOf(plot, frame, spot, key)}`).join(', ');
  }
  const series = plot.series.find(each => each.name === 'interval');
  const first = series.y.indexOf(spot.series.y[spot.i]);
  const [low, high] = [first, first + 1].map(i => valueOf(plot, frame, {series, i}, 'x'));
  return `${plot.x.name} ${valueOf(plot, frame, spot, 'x')}${low === high ? '' : `, from ${low} to ${high}`}`;
}

// Names the point nearest to the mouse, and those that lie beneath it. drawn() gives the frame and the layout.
function followMouse(holder, plot, drawn) {
  const hide = () => holder.querySelector('.tip')?.remove();
  holder.addEventListener('mouseleave', hide);
  holder.addEventListener('mousemove', event => {
    hide();
    const {frame, layout} = drawn();
    const box = holder.getBoundingClientRect();
    const [x, y] = [event.clientX - box.left, event.clientY - box.top];
    const from = ([atX, atY]) => spot => {
      const [spotX, spotY] = layout.pixel(spot.x, spot.y);
      return Math.hypot(spotX - atX, spotY - atY);
    };
    const away = from([x, y]);
    const near = layout ? frame.spots.filter(spot => away(spot) <= REACH).sort((a, b) => away(a) - away(b)) : [];
    if (near.length) {
      const same = near.filter(spot => from(layout.pixel(near[0].x, near[0].y))(spot) <= SAME_PLACE);
      const tip = add(holder, 'div', '', 'tip');
      same.slice(0, MOST_NAMED).forEach(spot => {
        add(tip, 'b', `${spot.series.names[spot.i]}: ${spot.series.name}`);
        add(tip, 'div', valuesOf(plot, frame, spot));
      });
      add(tip, 'div', same.length > MOST_NAMED ? `and ${same.length - MOST_NAMED} more here` : '');
      const left = clamp(box.left + x - tip.offsetWidth / 2, [0, document.documentElement.clientWidth - tip.offsetWidth]) - box.left;
      Object.assign(tip.style, {left: `${left}px`, top: `${y + 16}px`});
    }
  });
}

// The plot's note, and what it must own up to: points that are not in their places, and names that have no room.
function noteOf(plot, frame, layout, small) {
  const far = frame.spots.filter(spot => spot.far);
  const values = far.length > MOST_NAMED || small ? '' : `: ${far.map(spot => `${spot.series.names[spot.i]}, at ${
    ['x', 'y'].filter(key => spot[key] !== spot.series[key][spot.i]).map(key => valueOf(plot, frame, spot, key)).join(' and ')}`).join('; ')}`;
  return [
    small && plot.caption.brief,
    plot.note,
    far.length && `${far.length > 1 ? `Triangles at the edge stand for ${far.length} points` : 'The triangle at the edge stands for a point'} beyond it${values}.`,
    isForest(plot) && plot.series.some(series => series.x.some(x => x !== clamp(x, frame.x))) && 'An interval that reaches the edge goes on beyond it.',
    plot.x.categories.length && layout.x.step > 1 && `One level in ${layout.x.step} is named; the mouse finds the others.`,
  ].filter(Boolean).join(' ');
}

function headingOf({title, caption: {group}}, small) {
  return small ? group : [group, title].filter(Boolean).join(': ');
}

// Says what a plot shows, for those who cannot see it.
function describe(plot, frame, small) {
  const range = key => plot[key].categories.length ? counted(plot[key].categories.length, 'level')
    : `from ${extent([...plot.series.filter(series => isPoints(series) || !hasRows(plot)).flatMap(series => series[key]), ...plot[`${key}s`]])
      .map(end => spell(end, plot[key], (frame[key][1] - frame[key][0]) / 100)).join(' to ')}`;
  const rank = spot => spot.series.tags.find(tag => tag.index === spot.i)?.rank ?? Infinity;
  const named = isForest(plot) ? frame.spots : frame.spots.filter(spot => rank(spot) < MOST_NAMED).sort((a, b) => rank(a) - rank(b));
  const lines = plot.series.filter(series => !isPoints(series) && !isBand(series)).map(series => series.name);
  return [
    headingOf(plot, small),
    `${plot.y.name} (${range('y')}) against ${plot.x.name} (${range('x')})`,
    plot.shade && `A shade of ${counted(plot.shade.counts.reduce((sum, count) => sum + count), 'row')}`,
    plot.series.filter(isPoints).map(series => `${counted(series.x.length, 'point')}: ${series.name}`).join('; '),
    lines.length && !isForest(plot) && `Lines: ${lines.join(', ')}`,
    named.length && (isForest(plot) ? '' : 'The worst: ') + named.map(spot => `${spot.series.names[spot.i]}, ${valuesOf(plot, frame, spot)}`).join('; '),
    plot.caption.doubt,
  ].filter(Boolean).join('. ') + '.';
}
