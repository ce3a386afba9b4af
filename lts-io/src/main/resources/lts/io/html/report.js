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
  const report = JSON.parse(document.getElementById('data').textContent);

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

  function tip(series, index, plot) {
    const box = document.createElement('div');
    add(box, 'b', `row ${series.rows[index]}: ${series.name}`);
    add(box, 'div', `${plot.xName} ${short(series.x[index])}`);
    add(box, 'div', `${plot.yName} ${short(series.y[index])}`);
    return box;
  }

  function axis(name, gap) {
    return {
      type: 'value', name, nameLocation: 'middle', nameGap: gap, scale: true,
      nameTruncate: {maxWidth: 280}, axisLine: {onZero: false}, axisLabel: {formatter: short, hideOverlap: true},
      splitLine: {lineStyle: {color: '#eef1f5'}},
    };
  }

  function draw(plot) {
    const section = add(document.querySelector('main'), 'section');
    add(section, 'h2', plot.title);
    const note = add(section, 'p', plot.note);
    const holder = add(section, 'div');
    holder.className = 'chart';
    const dots = plot.series.filter(series => series.rows.length);
    const all = [-Infinity, Infinity];
    const [xs, ys] = ['x', 'y'].map(key => dots.length ? range(dots.flatMap(series => series[key])) : all);
    const clip = (value, [low, high]) => Math.max(low, Math.min(high, value));
    let clipped = false;

    const points = series => series.x.map((x, i) => {
      const value = [clip(x, xs), clip(series.y[i], ys)];
      const far = value[0] !== x || value[1] !== series.y[i];
      clipped ||= far;
      return far ? {value, symbol: 'triangle', symbolSize: 11} : {value};
    });
    // A straight line is drawn only where it runs through the axes' ranges, or near them.
    const line = series => {
      const pairs = series.x.map((x, i) => [x, series.y[i]]);
      if (!dots.length) {
        return pairs;
      }
      const [near, far] = pairs.sort((a, b) => Math.abs(a[0]) - Math.abs(b[0]));
      const slope = (far[1] - near[1]) / (far[0] - near[0]);
      const span = ys[1] - ys[0];
      return Array.from({length: 101}, (_, k) => xs[0] + k * (xs[1] - xs[0]) / 100)
        .map(x => [x, near[1] + slope * (x - near[0])])
        .filter(([, y]) => y >= ys[0] - span && y <= ys[1] + span);
    };
    const drawn = plot.series.map(series => {
      const [color, symbol] = STYLES[series.name] || ['#0072b2', 'circle'];
      return series.rows.length
        ? {type: 'scatter', name: series.name, color, symbol, symbolSize: series.rows.length > 500 ? 4 : 8, data: points(series)}
        : {type: 'line', name: series.name, color, symbol: 'none', silent: true, step: !dots.length && 'end', data: line(series)};
    });
    // Unseen points on the guides make the axes reach them.
    const unseen = [...plot.horizontals.map(y => [xs[0], y]), ...plot.verticals.map(x => [x, ys[0]])];
    drawn.push({type: 'scatter', data: unseen, symbolSize: 0, silent: true, markLine: {
      silent: true, symbol: 'none', label: {show: false}, lineStyle: {color: '#566070'},
      data: [...plot.horizontals.map(yAxis => ({yAxis})), ...plot.verticals.map(xAxis => ({xAxis}))],
    }});
    if (clipped) {
      note.textContent += ' Triangles lie beyond the edge.';
    }

    const chart = echarts.init(holder, null, {renderer: 'svg'});
    chart.setOption({
      animation: false,
      grid: {left: 66, right: 20, top: 56, bottom: 46},
      legend: {top: 6, itemWidth: 14, itemHeight: 10},
      tooltip: {transitionDuration: 0, confine: true, formatter: item => tip(plot.series[item.seriesIndex], item.dataIndex, plot)},
      xAxis: axis(plot.xName, 28),
      yAxis: axis(plot.yName, 48),
      series: drawn,
    });
    new ResizeObserver(() => chart.resize()).observe(holder);
  }

  report.warnings.forEach(warning => add(document.getElementById('warnings'), 'li', warning));
  report.plots.forEach(draw);
})();
