'use strict';
// Names reach the page only as text nodes or on a canvas, never as markup.
const data = JSON.parse(document.getElementById('data').textContent);

// ECharts would measure it from a Chinese character, which not every system has a font for.
const LINE_HEIGHT = 16;
const TOOLTIP = {trigger: 'axis', renderMode: 'richText', confine: true, textStyle: {lineHeight: LINE_HEIGHT}};

/** Numbers sort largest first, text from A; cells without a number stay at the bottom. */
function sortBy(heading) {
  const body = heading.closest('table').tBodies[0];
  const isText = heading.classList.contains('text');
  const before = heading.getAttribute('aria-sort');
  const ascending = before ? before === 'descending' : isText;
  const sign = ascending ? 1 : -1;
  const rows = [...body.rows].sort((first, second) => {
    const [a, b] = [first, second].map(row => row.cells[heading.cellIndex]);
    if (isText) {
      return sign * a.textContent.localeCompare(b.textContent, 'en', {numeric: true});
    }
    const unknown = (a.dataset.value === '') - (b.dataset.value === '');
    return unknown || sign * (a.dataset.value - b.dataset.value);
  });
  body.append(...rows);
  [...heading.parentNode.cells].forEach(cell => cell.removeAttribute('aria-sort'));
  heading.setAttribute('aria-sort', ascending ? 'ascending' : 'descending');
}

function chartIn(id) {
  const section = document.getElementById(id);
  section.hidden = false;
  const chart = echarts.init(section.querySelector('.chart'));
  window.addEventListener('resize', () => chart.resize());
  return chart;
}

const colour = k => data.colours[k % data.colours.length];
const short = value => String(Number(value.toPrecision(4)));

/** The value of a step curve at x; undefined before its start. */
const valueAt = (curve, x) => curve.points.filter(point => point.x <= x * (1 + 1e-9)).pop()?.y;

const SHAPES = ['emptyCircle', 'emptyRect', 'emptyTriangle', 'emptyDiamond'];
const MOST_WIDTHS = 3;
const MARKS = 4;

/** Where curves coincide, the later one is thinner, and each has its marks at places of its own. */
function stepSeries(curve, k, count, {min, max}) {
  const later = Math.max(0, Math.min(MOST_WIDTHS, count) - 1 - k);
  const symbol = SHAPES[k % SHAPES.length];
  const points = curve.points.map(point => [point.x, Math.min(point.y, 100)]);
  const common = {name: curve.name, symbol, clip: false, data: points};
  if (points.length === 1) {
    // Hollow shapes of different sizes show through each other.
    const itemStyle = {color: 'transparent', borderColor: colour(k), borderWidth: 2, opacity: 1};
    const shape = symbol.replace('empty', '').toLowerCase();
    return {...common, type: 'scatter', symbol: shape, symbolSize: 11 + 3 * (k % SHAPES.length), itemStyle, z: 6};
  }
  const marks = Array.from({length: MARKS}, (unused, mark) => min * (max / min) ** ((mark + (k + 0.5) / count) / MARKS))
      .filter(x => x >= points[0][0] && x <= points.at(-1)[0])
      .map(x => ({coord: [x, Math.min(valueAt(curve, x), 100)]}));
  return {
    ...common,
    type: 'line',
    step: 'end',
    showSymbol: false,
    itemStyle: {color: colour(k)},
    lineStyle: {width: 2 + 1.5 * later},
    markPoint: {symbol, symbolSize: 9, silent: true, label: {show: false}, data: marks},
  };
}

/** Step curves of a percentage over a logarithmic axis. */
function stepChart(curves, xAxis, yName) {
  const describe = ([{axisValue}]) => [`${short(axisValue)} ${xAxis.name}`].concat(
      curves.filter(curve => valueAt(curve, axisValue) !== undefined)
          .map(curve => `${curve.name}: ${valueAt(curve, axisValue).toFixed(2)}%`)).join('\n');
  return {
    animation: false,
    grid: {left: 52, right: 180, top: 48, bottom: 48},
    legend: {type: 'scroll', top: 8, data: curves.map(curve => curve.name)},
    tooltip: {...TOOLTIP, formatter: describe},
    xAxis: {type: 'log', nameLocation: 'middle', nameGap: 30, axisLabel: {formatter: short}, ...xAxis},
    yAxis: {min: 0, max: 100, name: yName, nameLocation: 'middle', nameGap: 36},
    series: curves.map((curve, k) => stepSeries(curve, k, curves.length, xAxis)),
  };
}

const lastX = curves => Math.max(...curves.map(curve => curve.points.at(-1).x));

/** Published figures that are too close to label apart share one label. */
function levelLines(levels) {
  const lines = [];
  let labelled;
  for (const level of [...levels].sort((a, b) => b.value - a.value)) {
    const text = `${level.name} ${level.value.toFixed(1)}`;
    const line = {yAxis: level.value, label: {formatter: text, lineHeight: LINE_HEIGHT}};
    if (labelled && labelled.yAxis - level.value < 7) {
      labelled.label.formatter += `\n${text}`;
      line.label.show = false;
    } else {
      labelled = line;
    }
    lines.push(line);
  }
  const markLine = {silent: true, symbol: 'none', lineStyle: {color: '#6b7280'}, data: lines};
  return {type: 'line', data: [], markLine};
}

function gapChart() {
  const chart = chartIn('gap');
  const select = document.getElementById('instance');
  const show = index => {
    const {curves, levels, caveat} = data.gaps[index];
    document.getElementById('caveat').textContent = caveat;
    const max = lastX(curves);
    const min = 10 ** Math.floor(Math.log10(Math.min(max / 2, ...curves.map(curve => curve.points[0].x))));
    const option = stepChart(curves, {name: 'seconds', min, max}, '% gap closed');
    option.series.push(levelLines(levels));
    select.selectedIndex = index;
    chart.setOption(option, true);
  };
  data.gaps.forEach(plot => select.add(new Option(plot.name)));
  select.addEventListener('change', () => show(select.selectedIndex));
  show(0);
  for (const cell of document.querySelectorAll('.by-instance tbody td:first-child')) {
    const index = data.gaps.findIndex((plot, k) => k > 0 && plot.name === cell.textContent);
    if (index > 0) {
      const button = document.createElement('button');
      button.title = 'Show its gap closed over time';
      button.append(...cell.childNodes);
      button.addEventListener('click', () => {
        show(index);
        document.getElementById('gap').scrollIntoView();
      });
      cell.append(button);
    }
  }
}

function profileChart(id, curves) {
  const max = 2 ** Math.max(1, Math.ceil(Math.log2(lastX(curves) * 1.01)));
  const extended = curves.map(({name, points}) => ({name, points: [...points, {x: max, y: points.at(-1).y}]}));
  const axis = {name: 'times the fastest', logBase: 2, min: 1, max};
  chartIn(id).setOption(stepChart(extended, axis, '% of runs'));
}

function sourceChart() {
  const configurations = Object.keys(data.sources);
  const sources = [...new Set(Object.values(data.sources).flatMap(Object.keys))];
  if (sources.length === 0) {
    return;
  }
  const panels = [['seconds', 'seconds'], ['kept', 'cuts kept']];
  document.querySelector('#sources .chart').style.height = `${110 + 36 * configurations.length}px`;
  chartIn('sources').setOption({
    animation: false,
    color: data.colours,
    legend: {type: 'scroll', top: 8},
    tooltip: {...TOOLTIP, axisPointer: {type: 'shadow'}, valueFormatter: short},
    grid: panels.map((panel, k) => ({left: `${1 + 51 * k}%`, width: '46%', top: 48, bottom: 28, containLabel: true})),
    xAxis: panels.map(([, name], k) => ({gridIndex: k, name, nameLocation: 'middle', nameGap: 28, splitNumber: 3})),
    yAxis: panels.map((panel, k) => ({gridIndex: k, type: 'category', inverse: true, data: configurations})),
    series: panels.flatMap(([key], k) => sources.map(source => ({
      name: source,
      itemStyle: {color: data.sourceColours[source]},
      type: 'bar',
      stack: key,
      xAxisIndex: k,
      yAxisIndex: k,
      data: configurations.map(name => data.sources[name][source]?.[key] ?? 0),
    }))),
  });
}

document.querySelectorAll('th').forEach(heading => heading.addEventListener('click', () => sortBy(heading)));
if (data.gaps.length > 0) {
  gapChart();
}
if (data.rootProfile.length > 0) {
  profileChart('root-profile', data.rootProfile);
}
if (data.solveProfile.length > 0) {
  profileChart('solve-profile', data.solveProfile);
}
sourceChart();
