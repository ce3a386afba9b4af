// Draws a plot with ECharts.

// Okabe and Ito's colours, which people with any common colour blindness can tell apart; shapes differ too.
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', INK];
// The colour of anomalies comes last.
const LEVEL_COLOURS = [COLOURS[0], ...COLOURS.slice(2), COLOURS[1]];
const STYLES = new Map(Object.entries({
  'anomaly': ['#d55e00', 'diamond'],
  'set aside by the fit': ['#8892a0', 'emptyCircle'],
  'in doubt': ['#e69f00', 'rect'],
  'running median': [INK],
  'robust fit': [INK],
  'ellipse': [INK],
  'spread': ['#009e73'],
  'least squares': ['#cc79a7'],
  'lower bound': ['#009e73'],
  'normal': ['#8892a0'],
  'observed = fitted': ['#8892a0'],
}));

function axisOption(axis, scale, range, name, nameGap) {
  const [min, max] = range.map(scale.steps);
  return {
    type: 'value', name, nameLocation: 'middle', nameGap, nameTextStyle: {color: GREY},
    min, max, minInterval: 1, maxInterval: 1,
    axisLine: {onZero: false}, axisTick: {show: false}, splitLine: {lineStyle: {color: '#eef1f5'}},
    axisLabel: {color: step => axis.inDoubt[step] ? AMBER : GREY, showMinLabel: Number.isInteger(min), showMaxLabel: Number.isInteger(max), formatter: step => scale.labels[step] || ''},
  };
}

// The cells of a shade that hold rows. A cell's darkness is the share of the rows that lie no more densely.
function shadeSeries({xs, ys, shade: {across, counts}}, layout, steps) {
  const below = new Map();
  let total = 0;
  [...counts].sort((a, b) => a - b).forEach(count => below.set(count, total += count));
  const up = counts.length / across;
  const at = ([low, high], k, cells) => low + (k + 0.5) / cells * (high - low);
  const [low, high] = [0, 1].map(end => layout.pixel(xs[end], ys[end]));
  return {
    type: 'scatter', color: COLOURS[0], symbol: 'rect', z: 1, progressive: 0,
    symbolSize: [(high[0] - low[0]) / across, (low[1] - high[1]) / up].map(size => Math.max(1.5, size)),
    data: counts.flatMap((count, k) => count ? [{
      value: steps([at(xs, k % across, across), at(ys, Math.floor(k / across), up)]),
      itemStyle: {opacity: 0.13 + 0.87 * (below.get(count) / total) ** 0.75},
    }] : []),
  };
}

function seriesOptions(plot, frame, layout, small) {
  // The chart cuts off what lies outside its axes, but cannot do so from afar.
  const around = ([low, high]) => [low - (high - low), high + (high - low)];
  const steps = ([x, y]) => [layout.x.steps(clamp(x, around(frame.x))), layout.y.steps(clamp(y, around(frame.y)))];
  // Lines that come without points and from right to left are a path: they take turns at the colours, and join up.
  const isPath = !hasRows(plot) && plot.series.every(series => series.x[0] > series.x[series.x.length - 1]);
  const crowded = small || 'shade' in plot || frame.spots.length > 400;
  const segments = pairs => pairs.flatMap((pair, k) => k % 2 ? [steps(pair), [null, null]] : [steps(pair)]);
  // The curves and points of a factor's levels, named as in 'drug = A', take turns at the colours too.
  const levels = plot.series.filter(series => !isPoints(series) && series.name.includes(' = ')).map(series => series.name);
  const drawn = plot.series.map((series, i) => {
    const [color, symbol] = isPath ? [COLOURS[i % COLOURS.length]] : STYLES.get(series.name) || [LEVEL_COLOURS[Math.max(0, levels.indexOf(series.name)) % COLOURS.length], 'circle'];
    if (isPoints(series)) {
      const size = series.name === 'anomaly' ? (series.x.length > 60 ? 4.5 : 10) : crowded ? 4 : 7;
      return {
        type: 'scatter', name: series.name, color, symbol, symbolSize: size, z: series.name === 'regular' || levels.includes(series.name) ? 2 : 4, clip: false, progressive: 0,
        data: frame.spots.filter(spot => spot.series === series).map(({x, y, i: k, far}) => ({
          value: steps([x, y]),
          ...far && {symbol: 'triangle', symbolSize: Math.max(8, size), symbolRotate: series.y[k] > y ? 0 : series.y[k] < y ? 180 : series.x[k] > x ? -90 : 90},
        })),
      };
    }
    const pairs = trace(plot, series, frame.over);
    const line = {type: 'line', color, symbol: 'none', z: 3, data: isForest(plot) ? segments(pairs) : pairs.map(steps)};
    // The area under a closed line is its inside.
    return isBand(series) ? {...line, z: 1, lineStyle: {width: 0}, areaStyle: {opacity: {'mean': 0.22, 'spread': 0.14}[series.name] || 0.09}}
      : {...line, name: series.name, step: !hasRows(plot) && !isPath && !isForest(plot) && 'end'};
  });
  const guides = [...plot.horizontals.flatMap(y => frame.x.map(x => [x, y])), ...plot.verticals.flatMap(x => frame.y.map(y => [x, y]))];
  drawn.push({type: 'line', symbol: 'none', lineStyle: {color: GREY, width: 1, type: 'dashed'}, data: segments(guides)});
  return [...drawn, ...plot.shade ? [shadeSeries(plot, layout, steps)] : []].map(series => ({...series, silent: true}));
}

function drawChart(holder, plot, frame, layout, small) {
  const name = (axis, room) => small ? '' : fitted(axis.name, room);
  const xAxis = axisOption(plot.x, layout.x, frame.x, name(plot.x, layout.width - layout.grid.left), layout.nameGap);
  xAxis.axisLabel.rotate = layout.upright ? 90 : 0;
  const yAxis = axisOption(plot.y, layout.y, frame.y, name(plot.y, layout.height - 2 * Math.abs(layout.grid.top - layout.grid.bottom)), layout.grid.left - LINE);
  echarts.dispose(holder);
  echarts.init(holder, null, {renderer: 'svg', width: layout.width, height: layout.height}).setOption({
    animation: false,
    textStyle: {fontFamily: 'sans-serif'},
    grid: layout.grid,
    legend: {data: legendOf(plot, small), top: 0, itemWidth: 14, itemHeight: 10, selectedMode: !hasRows(plot), formatter: entry => fitted(entry, LONGEST_NAME)},
    xAxis,
    yAxis: {...yAxis, inverse: isForest(plot)},
    series: seriesOptions(plot, frame, layout, small),
    graphic: (small ? [] : labelsOf(frame, layout)).map(({x, y, text}) =>
      ({type: 'text', x, y, z: 5, silent: true, style: {text, fill: INK, stroke: '#fff', lineWidth: 2.5, font: '11px sans-serif'}})),
  });
}

// Returns a plot as an SVG element that scales, without putting it on the page.
function pictureOf(plot, view, width, height) {
  const holder = document.createElement('div');
  const frame = frameOf(plot, view);
  const layout = layoutOf(plot, frame, width, height, view.small);
  drawChart(holder, plot, frame, layout, view.small);
  const picture = holder.querySelector('svg').cloneNode(true);
  echarts.dispose(holder);
  picture.removeAttribute('style');
  picture.setAttribute('viewBox', `0 0 ${layout.width} ${layout.height}`);
  return picture;
}
