// What a plot shows and where: the ranges of its axes, its margins, and the places of its points and their labels.

const isPoints = series => series.names.length > 0;
const isBand = series => series.margins.length > 0;
const isForest = plot => plot.y.inDoubt.length > 0;
const hasRows = plot => plot.series.some(isPoints) || 'shade' in plot;
const clamp = (value, [low, high]) => Math.max(low, Math.min(high, value));

// The share of its range that is added at each end of an axis; and at an end beyond which there are points.
const PADDING = 0.04;
const PADDING_BEFORE_EDGE = 0.1;
// Lines and bands widen the range of the rows by at most this share of it.
const ROOM_FOR_LINES = 0.25;
// The pixels of a line of text on an axis or in a legend, and of the longest name there.
const LINE = 18;
const LONGEST_NAME = 170;

function extent(values) {
  return values.reduce(([low, high], value) => value !== null && Math.abs(value) < 1e306 ? [Math.min(low, value), Math.max(high, value)] : [low, high],
    [Infinity, -Infinity]);
}

// The part of a line from left to right that lies between two ends, with the points at which it crosses them.
function within(pairs, [low, high]) {
  return pairs.flatMap(([x, y], i) => {
    const [before, from] = pairs[i - 1] || [x, y];
    return [...[low, high].filter(end => before < end && end < x).map(end => [end, from + (y - from) * (end - before) / (x - before)]),
      ...x >= low && x <= high ? [[x, y]] : []];
  });
}

// The points of a line, or of the outline of a band, over a range of x.
function trace(plot, series, xs) {
  const edge = side => series.x.map((x, i) => [x, series.y[i] + (side && side * series.margins[i])]);
  if (isBand(series)) {
    const upper = within(edge(1), xs);
    return [...upper, ...within(edge(-1), xs).reverse(), ...upper.slice(0, 1)];
  }
  if (!hasRows(plot) || series.name === 'ellipse' || isForest(plot)) {
    return edge(0);
  }
  if (series.x.length !== 2) {
    return within(edge(0), xs);
  }
  // A straight line gets many points, so that cutting off its far parts does not tilt it.
  const [inner, outer] = edge(0).sort((a, b) => Math.abs(a[0]) - Math.abs(b[0]));
  const slope = (outer[1] - inner[1]) / (outer[0] - inner[0]);
  return Array.from({length: 101}, (_, k) => xs[0] + k * (xs[1] - xs[0]) / 100).map(x => [x, inner[1] + slope * (x - inner[0])]);
}

function padded(axis, [low, high], [least, most]) {
  if (axis.categories.length) {
    return [0.4, axis.categories.length + 0.6];
  }
  if (!(low <= high)) {
    return [0, 1];
  }
  if (axis.decades) {
    return [Math.floor(low) - 0.1, Math.max(high, Math.floor(low) + 1) + 0.15];
  }
  // A range must be wide enough for its ticks to differ.
  const size = Math.max(Math.abs(low), Math.abs(high));
  const span = high > low ? Math.max(high - low, 1e-12 * size, 1e-290) : size || 1;
  return [low - span * (least < low ? PADDING_BEFORE_EDGE : PADDING), high + span * (most > high ? PADDING_BEFORE_EDGE : PADDING)];
}

// Returns the ranges of the axes, the range over which lines are drawn, and the points beyond the axes.
// A whole view has all points in their true places. A small one shares its axes with others.
function frameOf(plot, {whole, small}) {
  const dots = plot.series.filter(isPoints);
  const lines = plot.series.filter(series => !isPoints(series));
  const all = key => extent(dots.flatMap(series => series[key]));
  const [xs, ys] = ['x', 'y'].map(key => !hasRows(plot) && !isForest(plot) ? extent(lines.flatMap(series => series[key]).filter(value => Math.abs(value) < 1e300))
    : extent([...plot[`${key}s`], ...whole ? all(key) : []]));
  const near = ([low, high]) => small ? [low, high] : [low - ROOM_FOR_LINES * (high - low), high + ROOM_FOR_LINES * (high - low)];
  const over = plot.x.categories.length ? [0, plot.x.categories.length + 1] : xs;
  const traced = isForest(plot) ? [] : lines.flatMap(series => trace(plot, series, over));
  const [x, y] = [[xs, 'x', plot.verticals], [ys, 'y', plot.horizontals]].map(([range, key, guides], k) => padded(plot[key],
    extent([...range, ...guides, ...extent(traced.map(pair => clamp(pair[k], near(range))))]), small || isForest(plot) ? range : all(key)));
  const spots = dots.flatMap(series => series.x.map((_, i) => ({
    series, i, x: clamp(series.x[i], x), y: clamp(series.y[i], y), far: clamp(series.x[i], x) !== series.x[i] || clamp(series.y[i], y) !== series.y[i],
  })));
  return {x, y, over, spots};
}

function legendOf(plot, small) {
  return small || isForest(plot) ? [] : [...new Set(plot.series.filter(series => !isBand(series)).map(series => series.name))];
}

// The number of lines that a legend takes. An entry has a symbol and gaps beside its name.
function legendLines(names, width) {
  let used = width;
  return names.filter(name => {
    const entry = textWidth(fitted(name, LONGEST_NAME)) + 30;
    used = used + entry > width - 12 ? 0 : used;
    return (used += entry) === entry;
  }).length;
}

// Returns the scales and the margins of a chart of some width, whose axes enclose an area of some height.
function layoutOf(plot, frame, width, height, small) {
  const inner = isForest(plot) ? Math.max(90, LINE * plot.y.categories.length) : height;
  const y = scaleOf(plot.y, frame.y, inner, () => plot.y.categories.length ? LINE - 4 : small ? 22 : 30);
  y.labels = y.labels.map((label, k) => fitted(label, 0.4 * width) + (plot.y.inDoubt[k] ? ' (in doubt)' : ''));
  const names = plot.x.categories.map(name => fitted(name, LONGEST_NAME));
  // A tick at either end needs room for half its label.
  const half = names.length ? 0 : widest(scaleOf(plot.x, frame.x, width, () => 52).labels) / 2;
  // Small plots stand in rows, so their margins are equal unless the numbers are long.
  const left = Math.max(small ? 34 : 52, half, widest(y.labels) + (small ? 12 : 36));
  const right = Math.max(small ? 12 : 24, half);
  const across = Math.max(20, width - left - right);
  const upright = names.length > 0 && widest(names) + 8 > across / (names.length + 0.2);
  const x = scaleOf(plot.x, frame.x, across, labels => upright ? LINE - 5 : names.length ? 1 : Math.max(small ? 22 : 52, widest(labels) + (small ? 6 : 14)));
  x.labels = x.labels.map(label => fitted(label, LONGEST_NAME));
  const top = 14 + (LINE + 4) * legendLines(legendOf(plot, small), width);
  const nameGap = 16 + (upright ? widest(x.labels) : 12);
  const bottom = small ? 24 : nameGap + LINE;
  const up = share => top + inner * (isForest(plot) ? share : 1 - share);
  return {
    x, y, upright, nameGap, width, height: top + inner + bottom, grid: {left, right, top, bottom},
    pixel: (atX, atY) => [left + across * x.share(atX), up(y.share(atY))],
  };
}

// Returns the labels of the worst rows, each beside its point. One is left out if it would cover a point or another label,
// or lie nearer to another point than to its own.
function labelsOf(frame, layout) {
  const HEIGHT = 12;
  const GAP = 7;
  const places = frame.spots.map(spot => layout.pixel(spot.x, spot.y));
  const distance = (box, [x, y]) => Math.hypot(x - clamp(x, [box.x, box.x + box.width]), y - clamp(y, [box.y, box.y + HEIGHT]));
  const labels = [];
  frame.spots.flatMap((spot, k) => spot.series.tags.filter(tag => tag.index === spot.i).map(tag => ({...tag, place: places[k]})))
    .sort((a, b) => a.rank - b.rank)
    .forEach(({text: whole, place}) => {
      const text = fitted(whole, LONGEST_NAME);
      const width = textWidth(text, '11px');
      const box = [[1, 0], [-1, 0], [0, -1], [0, 1], [1, -1], [-1, -1], [1, 1], [-1, 1]]
        .map(([dx, dy]) => {
          const gap = GAP / Math.hypot(dx, dy);
          return {text, width, x: place[0] + dx * gap + (dx - 1) * width / 2, y: place[1] + dy * gap + (dy - 1) * HEIGHT / 2};
        })
        .find(own => own.x > layout.grid.left && own.x + width < layout.width && own.y > layout.grid.top - HEIGHT - GAP
          && own.y + HEIGHT < layout.height - layout.grid.bottom
          && places.every(other => distance(own, other) > GAP - 0.5)
          && labels.every(other => Math.abs(other.y - own.y) > HEIGHT || own.x > other.x + other.width + 3 || other.x > own.x + width + 3));
      if (box) {
        labels.push(box);
      }
    });
  return labels;
}
