'use strict';
(() => {
  // Okabe and Ito's colours, which people with any common colour blindness can tell apart; shapes differ too.
  const STYLES = {
    'vertical outlier': ['#e69f00', 'diamond'],
    'good leverage': ['#009e73', 'rect'],
    'bad leverage': ['#d55e00', 'circle'],
    'outlier': ['#d55e00', 'diamond'],
    'least squares': ['#cc79a7'],
    'lower bound': ['#009e73'],
    'normal': ['#8892a0'],
  };
  const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#1c2330'];
  const UNIX_EPOCH = 25569;
  const places = JSON.parse(document.getElementById('data').textContent);

  function add(parent, tag, text) {
    const element = parent.appendChild(document.createElement(tag));
    element.textContent = text || '';
    return element;
  }

  function short(value) {
    const rounded = Number(value.toPrecision(6));
    return Math.abs(rounded) >= 1e12 ? rounded.toExponential() : String(rounded);
  }

  // The range that an axis shows. Points vastly beyond the rest go to its edge, so that the rest stay visible.
  function range(values) {
    const sorted = values.filter(Number.isFinite).sort((a, b) => a - b);
    const at = share => sorted[Math.floor(share * (sorted.length - 1))];
    const reach = 100 * Math.min(at(0.5) - at(0.1) || Infinity, at(0.9) - at(0.5) || Infinity);
    return [Math.max(at(0), at(0.5) - reach), Math.min(at(1), at(0.5) + reach)];
  }

  // A value as its axis spells it: a category's name, a date, or a number.
  function spell(value, axis) {
    if (axis.categories.length) {
      return axis.categories[value - 1] || '';
    }
    const date = new Date(Math.round((value - UNIX_EPOCH) * 1440) * 60000);
    return axis.dates && !isNaN(date) ? date.toISOString().replace(/:00\.000Z$/, '').replace('T00:00', '').replace('T', ' ') : short(value);
  }

  function tip(series, index, plot) {
    const box = document.createElement('div');
    add(box, 'b', `${series.names[index]}: ${series.name}`);
    add(box, 'div', `${plot.x.name} ${spell(series.x[index], plot.x)}`);
    add(box, 'div', `${plot.y.name} ${spell(series.y[index], plot.y)}`);
    return box;
  }

  function axis(own, gap) {
    const count = own.categories.length;
    return {
      type: 'value', name: own.name, nameLocation: 'middle', nameGap: gap, scale: true, nameTruncate: {maxWidth: 280},
      axisLine: {onZero: false}, axisLabel: {formatter: value => spell(value, own), hideOverlap: true, ...own.dates && {padding: [0, 6]}},
      splitLine: {lineStyle: {color: '#eef1f5'}},
      ...count && {min: 0, max: count + 1, interval: Math.ceil(count / 25)},
    };
  }

  function draw(plot, place) {
    const section = add(place, 'section');
    add(section, 'h2', plot.title);
    const note = add(section, 'p', plot.note);
    const holder = add(section, 'div');
    holder.className = 'chart';
    const dots = plot.series.filter(series => series.names.length);
    const all = [-Infinity, Infinity];
    const [xs, ys] = ['x', 'y'].map(key => dots.length && !plot.x.categories.length ? range(dots.flatMap(series => series[key])) : all);
    const clip = (value, [low, high]) => Math.max(low, Math.min(high, value));
    let clipped = false;

    // Curves, bands and straight lines are drawn only where they run through the axes' ranges, or near them.
    const span = ys[1] - ys[0];
    const edge = (series, side) => series.x
      .map((x, i) => [x, clip(series.y[i] + side * (series.margins[i] || 0), [ys[0] - 3 * span, ys[1] + 3 * span])])
      .filter(([x]) => x >= xs[0] && x <= xs[1]);
    const line = series => {
      const pairs = series.x.map((x, i) => [x, series.y[i]]);
      if (!dots.length) {
        return pairs;
      }
      if (pairs.length > 2) {
        return edge(series, 0);
      }
      const [near, far] = pairs.sort((a, b) => Math.abs(a[0]) - Math.abs(b[0]));
      const slope = (far[1] - near[1]) / (far[0] - near[0]);
      return Array.from({length: 101}, (_, k) => xs[0] + k * (xs[1] - xs[0]) / 100)
        .map(x => [x, near[1] + slope * (x - near[0])])
        .filter(([, y]) => y >= ys[0] - span && y <= ys[1] + span);
    };
    const spot = (series, i) => [clip(series.x[i], xs), clip(series.y[i], ys)];

    // A tag is left out if it would run into that of a worse row. The sizes are rough, in pixels.
    const heights = plot.series.filter(series => !series.names.length)
      .flatMap(series => series.margins.length ? [...edge(series, 1), ...edge(series, -1)] : line(series)).map(([, y]) => y);
    const height = Math.max(ys[1], ...heights) - Math.min(ys[0], ...heights);
    const tagged = [];
    dots.flatMap(series => series.tags.map(tag => ({...tag, series}))).sort((a, b) => a.rank - b.rank).forEach(tag => {
      const [x, y] = spot(tag.series, tag.index);
      Object.assign(tag, {x: x / (xs[1] - xs[0] || 1) * 400, y: y / (height || 1) * 200, width: 7 * tag.text.length + 6});
      if (tagged.every(other => Math.abs(other.y - tag.y) > 10 || Math.abs(other.x - tag.x) > Math.max(other.width, tag.width))) {
        tagged.push(tag);
      }
    });
    const points = series => series.x.map((x, i) => {
      const value = spot(series, i);
      const far = value[0] !== x || value[1] !== series.y[i];
      clipped ||= far;
      const position = value[0] > (xs[0] + xs[1]) / 2 ? 'left' : 'right';
      const tag = tagged.find(each => each.series === series && each.index === i);
      const label = tag && {show: true, position, color: '#1c2330', fontSize: 11, formatter: () => tag.text};
      return {value, ...far && {symbol: 'triangle', symbolSize: 11}, ...label && {label}};
    });
    const intervals = dots.flatMap(series => series.margins.map((margin, i) =>
      [-1, 1].map(side => [series.x[i], series.y[i] + side * margin])));
    // Lines that come without points and from right to left are a path: they take turns at the colours, and join up.
    const isPath = !dots.length && plot.series.every(series => series.x[0] > series.x[series.x.length - 1]);
    const drawn = plot.series.map((series, i) => {
      const [color, symbol] = isPath ? [COLOURS[i % COLOURS.length]] : STYLES[series.name] || [COLOURS[0], 'circle'];
      if (!series.names.length && series.margins.length) {
        // The area under a closed line is its inside.
        const outline = [...edge(series, 1), ...edge(series, -1).reverse()];
        return {
          type: 'line', color, symbol: 'none', silent: true, z: 1, lineStyle: {width: 0},
          areaStyle: {opacity: series.name === 'mean' ? 0.22 : 0.09}, data: [...outline, ...outline.slice(0, 1)],
        };
      }
      return series.names.length
        ? {type: 'scatter', name: series.name, color, symbol, symbolSize: series.names.length > 500 ? 4 : 8, data: points(series)}
        : {type: 'line', name: series.name, color, symbol: 'none', silent: true, step: !dots.length && !isPath && 'end', data: line(series)};
    });
    // Unseen points on the guides and at the ends of the intervals make the axes reach them.
    const unseen = [...plot.horizontals.map(y => [xs[0], y]), ...plot.verticals.map(x => [x, ys[0]]), ...intervals.flat()]
      .filter(point => point.every(Number.isFinite));
    drawn.push({type: 'scatter', data: unseen, symbolSize: 0, silent: true, markLine: {
      silent: true, symbol: 'none', label: {show: false}, lineStyle: {color: '#566070'},
      data: [...plot.horizontals.map(yAxis => ({yAxis})), ...plot.verticals.map(xAxis => ({xAxis})),
        ...intervals.map(ends => ends.map(coord => ({coord, lineStyle: {type: 'solid', color: '#0072b2'}})))],
    }});
    if (clipped) {
      note.textContent += ' Triangles lie beyond the edge.';
    }

    const chart = echarts.init(holder, null, {renderer: 'svg'});
    chart.setOption({
      animation: false,
      grid: {left: plot.y.dates ? 106 : 72, right: plot.x.dates ? 40 : 20, top: 56, bottom: 46},
      legend: {...isPath && {type: 'scroll'}, show: !intervals.length, top: 6, itemWidth: 14, itemHeight: 10},
      tooltip: {transitionDuration: 0, confine: true, formatter: item => tip(plot.series[item.seriesIndex], item.dataIndex, plot)},
      xAxis: axis(plot.x, 28),
      yAxis: axis(plot.y, plot.y.dates ? 88 : 54),
      series: drawn,
    });
    new ResizeObserver(() => chart.resize()).observe(holder);
  }

  // What is folded away has no size, so it is drawn when it first opens.
  document.querySelectorAll('.plots').forEach((place, i) => {
    const drawAll = () => places[i].forEach(plot => draw(plot, place));
    const fold = place.closest('details');
    if (fold && !fold.open) {
      fold.addEventListener('toggle', drawAll, {once: true});
    } else {
      drawAll();
    }
  });
})();
