'use strict';
const data = JSON.parse(document.getElementById('data').textContent);
const times = data.curve.map(point => point[0]);

/** A figure that is not known is no number in the data, and gets no line. */
const level = (name, value, k) => ({
  name,
  type: 'line',
  showSymbol: false,
  color: data.colours[k],
  lineStyle: {type: 'dashed'},
  data: Number.isFinite(value) ? times.map(time => [time, value]) : [],
});

const series = [
  {name: 'MIR cuts', type: 'line', step: 'end', showSymbol: times.length < 2, color: data.colours[0], data: data.curve},
  level("SCIP's root", data.root, 1),
  level('A solution', data.solution, 2),
].filter(one => one.data.length > 0);

const chart = echarts.init(document.querySelector('.chart'));
chart.setOption({
  animation: false,
  grid: {left: 16, right: 24, top: 48, bottom: 32, containLabel: true},
  legend: {top: 12, icon: 'roundRect'},
  tooltip: {trigger: 'axis', confine: true},
  xAxis: {type: 'value', name: 'seconds', nameLocation: 'middle', nameGap: 28, max: times.at(-1), axisLabel: {showMaxLabel: false}, axisLine: {onZero: false}},
  yAxis: {type: 'value', scale: true},
  series,
});
window.addEventListener('resize', () => chart.resize());
