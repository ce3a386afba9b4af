'use strict';
(() => {
  // Okabe and Ito's colours, which people with any common colour blindness can tell apart; shapes differ too.
  const STYLES = {
    'anomaly': ['#d55e00', 'diamond'],
    'set aside by the fit': ['#8892a0', 'emptyCircle'],
    'running median': ['#1c2330'],
    'robust fit': ['#1c2330'],
    'ellipse': ['#1c2330'],
    'spread': ['#009e73'],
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

  // The plot of a doubt is about the other rows, so the anomalies get less room there. The guides stay in view.
  function closeRange(dots, key, guides) {
    const [low, high] = range(dots.flatMap(series => series[key]));
    const [from, to] = range(dots.filter(series => series.name !== 'anomaly').flatMap(series => series[key]));
    const room = 1.25 * (to - from);
    return [Math.min(...guides, room > 0 ? Math.max(low, from - room) : low), Math.max(...guides, room > 0 ? Math.min(high, to + room) : high)];
  }

  // A value as its axis spells it: a category's name, a date, or a number.
  function spell(value, axis) {
    if (axis.categories.length) {
      return axis.categories[value - 1] || '';
    }
    if (axis.decades) {
      const amount = axis.fromZero && value <= axis.decades[0] ? 0 : Number((10 ** value).toPrecision(6));
      return amount > 0 && amount < 1e-3 ? amount.toExponential() : short(amount);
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
      axisLine: {onZero: false}, axisLabel: {formatter: value => spell(value, own), hideOverlap: true, ...(own.dates || own.decades) && {padding: [0, 6]}},
      splitLine: {lineStyle: {color: '#eef1f5'}},
      ...count && {min: 0, max: count + 1, interval: Math.ceil(count / 25)},
      ...own.decades && {min: own.decades[0], max: own.decades[1], interval: 1},
    };
  }

  // The pixels that the longest of a few ticks needs: counts run to millions, and molarities to many zeros.
  function labelRoom([low, high], own) {
    const step = 10 ** Math.floor(Math.log10((high - low) / 3 || 1));
    const ticks = [low, low + step, high - step, high].map(value => spell(Math.round(value / step) * step, own));
    return Math.max(40, 10 + 8 * Math.max(...ticks.map(tick => tick.length)));
  }

  // The cells of a shade that hold rows. A cell's darkness is the share of the rows that lie no more densely.
  function cells({xs, ys, across, counts}) {
    const below = new Map();
    let total = 0;
    [...counts].sort((a, b) => a - b).forEach(count => below.set(count, total += count));
    const at = ([low, high], k, steps) => low + (k + 0.5) / steps * (high - low);
    return counts.flatMap((count, k) => count ? [{
      value: [at(xs, k % across, across), at(ys, Math.floor(k / across), counts.length / across)],
      itemStyle: {opacity: 0.13 + 0.87 * (below.get(count) / total) ** 0.75},
    }] : []);
  }

  // The size of those cells in pixels, which is known once the axes are.
  function cellSize({xs, ys, across, counts}, chart) {
    const [low, high] = [0, 1].map(end => chart.convertToPixel('grid', [xs[end], ys[end]]));
    return [(high[0] - low[0]) / across, (low[1] - high[1]) / (counts.length / across)].map(size => Math.max(1.5, size));
  }

  // The part of a line from left to right that lies between two ends, with the points at which it crosses them.
  function within(pairs, [low, high]) {
    return pairs.flatMap(([x, y], i) => {
      const [before, from] = pairs[i - 1] || [x, y];
      return [...[low, high].filter(end => before < end && end < x).map(end => [end, from + (y - from) * (end - before) / (x - before)]),
        ...x >= low && x <= high ? [[x, y]] : []];
    });
  }

  // Small multiples are given their common ranges of x and y.
  function draw(plot, place, common) {
    const section = add(place, 'section');
    add(section, 'h2', plot.title);
    const note = add(section, 'p', plot.note);
    const holder = add(section, 'div');
    holder.className = 'chart';
    const dots = plot.series.filter(series => series.names.length);
    const all = [-Infinity, Infinity];
    const [xs, ys] = common || ['x', 'y'].map(key => plot[key].categories.length ? all : plot.shade ? plot.shade[`${key}s`]
      : !dots.length || dots[0].margins.length ? all
      : place.closest('.doubts') ? closeRange(dots, key, key === 'y' ? plot.horizontals : []) : range(dots.flatMap(series => series[key])));
    const hasRows = dots.length > 0 || 'shade' in plot;
    const clip = (value, [low, high]) => Math.max(low, Math.min(high, value));
    let clipped = false;

    // Curves, bands and straight lines are drawn only where they run through the axes' ranges, or near them.
    const span = ys[1] - ys[0];
    const near = common ? ys : [ys[0] - span / 4, ys[1] + span / 4];
    const edge = (series, side, limits = near) => within(series.x.map((x, i) => [x, series.y[i] + side * series.margins[i]]), xs)
      .map(([x, y]) => [x, clip(y, limits)]);
    // The area under a closed line is its inside.
    const outline = (series, limits) => [...edge(series, 1, limits), ...edge(series, -1, limits).reverse(), ...edge(series, 1, limits).slice(0, 1)];
    const isBand = series => !series.names.length && series.margins.length > 0;
    const line = (series, [low, high] = near) => {
      const pairs = series.x.map((x, i) => [x, series.y[i]]);
      if (!hasRows || series.name === 'ellipse') {
        return pairs;
      }
      if (pairs.length !== 2) {
        return within(pairs, xs).map(([x, y]) => [x, y >= low && y <= high ? y : null]);
      }
      const [inner, outer] = pairs.sort((a, b) => Math.abs(a[0]) - Math.abs(b[0]));
      const slope = (outer[1] - inner[1]) / (outer[0] - inner[0]);
      return Array.from({length: 101}, (_, k) => xs[0] + k * (xs[1] - xs[0]) / 100)
        .map(x => [x, inner[1] + slope * (x - inner[0])])
        .filter(([, y]) => y >= low && y <= high);
    };
    const spot = (series, i) => [clip(series.x[i], xs), clip(series.y[i], ys)];

    // A tag is left out if it would run into that of a worse row. The sizes are rough, in pixels.
    const heights = plot.series.filter(series => !series.names.length)
      .flatMap(series => isBand(series) ? outline(series, near) : line(series)).map(([, y]) => y);
    const height = Math.max(ys[1], ...heights) - Math.min(ys[0], ...heights);
    const tagged = [];
    dots.flatMap(series => series.tags.map(tag => ({...tag, series}))).sort((a, b) => a.rank - b.rank).forEach(tag => {
      const [x, y] = spot(tag.series, tag.index);
      Object.assign(tag, {x: x / (plot.x.categories.length || xs[1] - xs[0] || 1) * 400, y: y / (height || 1) * 200, width: 7 * tag.text.length + 6});
      if (tagged.every(other => Math.abs(other.y - tag.y) > 14 || Math.abs(other.x - tag.x) > Math.max(other.width, tag.width))) {
        tagged.push(tag);
      }
    });
    const points = series => series.x.map((x, i) => {
      const value = spot(series, i);
      const far = value[0] !== x || value[1] !== series.y[i];
      clipped ||= far;
      const position = series.y[i] > value[1] ? 'top' : value[0] > (plot.x.categories.length || xs[0] + xs[1]) / 2 ? 'left' : 'right';
      const tag = !common && tagged.find(each => each.series === series && each.index === i);
      const label = tag && {show: true, position, color: '#1c2330', fontSize: 11, textBorderColor: '#fff', textBorderWidth: 2.5, formatter: () => tag.text};
      return {value, ...far && {symbol: 'triangle', symbolSize: size(series) + 3}, ...label && {label}};
    });
    const intervals = dots.flatMap(series => series.margins.map((margin, i) =>
      [-1, 1].map(side => [series.x[i], series.y[i] + side * margin])));
    // Lines that come without points and from right to left are a path: they take turns at the colours, and join up.
    const isPath = !hasRows && plot.series.every(series => series.x[0] > series.x[series.x.length - 1]);
    const crowded = common || 'shade' in plot || dots.reduce((sum, series) => sum + series.x.length, 0) > 400;
    const size = series => series.name === 'interval' ? 0 : series.name === 'anomaly' ? (series.x.length > 60 ? 4.5 : 10) : crowded ? 4 : 7;
    const drawn = plot.series.map((series, i) => {
      const [color, symbol] = isPath ? [COLOURS[i % COLOURS.length]] : STYLES[series.name] || [COLOURS[0], 'circle'];
      if (isBand(series)) {
        return {
          type: 'line', color, symbol: 'none', silent: true, z: 1, lineStyle: {width: 0},
          areaStyle: {opacity: {'mean': 0.22, 'spread': 0.14}[series.name] || 0.09}, id: `line ${i}`, data: outline(series, near),
        };
      }
      return series.names.length
        ? {type: 'scatter', name: series.name, color, symbol, symbolSize: size(series), data: points(series)}
        : {type: 'line', id: `line ${i}`, name: series.name, color, symbol: 'none', silent: true, z: 3, step: !hasRows && !isPath && 'end', data: line(series)};
    });
    // Unseen points on the guides and at the ends of the intervals make the axes reach them.
    const unseen = [...plot.horizontals.map(y => [plot.x.categories.length ? 1 : xs[0], y]), ...plot.verticals.map(x => [x, ys[0]]), ...intervals.flat(),
      ...common ? [0, 1].map(end => [xs[end], ys[end]]) : []]
      .filter(point => point.every(Number.isFinite));
    drawn.push({type: 'scatter', data: unseen, symbolSize: 0, silent: true, markLine: {
      silent: true, symbol: 'none', label: {show: false}, lineStyle: {color: '#566070'},
      data: [...plot.horizontals.map(yAxis => ({yAxis})), ...plot.verticals.map(xAxis => ({xAxis})),
        ...intervals.map(ends => ends.map(coord => ({coord, lineStyle: {type: 'solid', color: '#0072b2'}})))],
    }});
    if (plot.shade) {
      drawn.push({id: 'shade', type: 'scatter', color: COLOURS[0], symbol: 'rect', silent: true, z: 1, progressive: 0, data: cells(plot.shade)});
    }
    if (clipped) {
      note.textContent += ' Triangles lie beyond the edge.';
    }

    const grid = common ? {left: labelRoom(common[1], plot.y), right: 14, top: 8, bottom: 22} : {left: plot.y.dates ? 106 : 72, right: plot.x.dates ? 40 : 20, top: 52, bottom: 46};
    const chart = echarts.init(holder, null, {renderer: 'svg'});
    chart.setOption({
      animation: false,
      grid,
      legend: {...isPath && {type: 'scroll'}, show: !intervals.length && !common, top: 6, itemWidth: 14, itemHeight: 10},
      tooltip: {transitionDuration: 0, confine: true, formatter: item => tip(plot.series[item.seriesIndex], item.dataIndex, plot)},
      xAxis: {...axis(plot.x, 28), ...common && {name: '', splitNumber: 3}},
      yAxis: {...axis(plot.y, plot.y.dates ? 88 : 54), ...common && {name: '', splitNumber: 3, min: ys[0] - span / 20, max: ys[1] + span / 20,
        axisLabel: {showMinLabel: false, showMaxLabel: false, formatter: value => spell(value, plot.y)}}},
      series: drawn,
    });
    // Now that the axis has its ends, the bands and lines that were cut short run on to them.
    if (plot.series.some(isBand) && !common) {
      const ends = [chart.getHeight() - grid.bottom, grid.top].map(y => chart.convertFromPixel('grid', [0, y])[1]);
      const [min, max] = ends.map(end => Math.abs(end) < 1e-9 * span ? 0 : Number(end.toPrecision(12)));
      chart.setOption({
        yAxis: {min, max, axisLabel: {showMinLabel: false, showMaxLabel: false}},
        series: plot.series.flatMap((series, i) => series.names.length ? []
          : [{id: `line ${i}`, data: isBand(series) ? outline(series, [min, max]) : line(series, [min - span, max + span])}]),
      });
    }
    const fit = () => {
      chart.resize();
      if (plot.shade) {
        chart.setOption({series: [{id: 'shade', symbolSize: cellSize(plot.shade, chart)}]});
      }
    };
    fit();
    new ResizeObserver(fit).observe(holder);
  }

  // What is folded away has no size, so it is drawn when it first opens.
  document.querySelectorAll('.plots').forEach((place, i) => {
    const common = place.classList.contains('multiples') && ['x', 'y'].map(key =>
      range(places[i].flatMap(plot => plot.series.filter(series => series.names.length).flatMap(series => series[key]))));
    const drawAll = () => places[i].forEach(plot => draw(plot, place, common));
    const fold = place.closest('details');
    if (fold && !fold.open) {
      fold.addEventListener('toggle', drawAll, {once: true});
    } else {
      drawAll();
    }
  });
})();
