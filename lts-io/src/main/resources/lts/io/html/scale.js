// Axes: where their ticks fall, and how their values are spelled.

// The day on which Unix time begins, in the count of spreadsheets that tables use.
const UNIX_EPOCH = 25569;
const DAY = 86400;
// The steps below a day that a clock shows as round, in seconds.
const CLOCK_STEPS = [1, 2, 5, 15, 30, 60, 120, 300, 900, 1800, 3600, 7200, 10800, 21600, 43200, DAY];

function spellNumber(value, digits) {
  const rounded = Number(value.toPrecision(Math.max(1, Math.min(15, digits))));
  const size = Math.abs(rounded);
  return size > 0 && (size < 1e-4 || size >= 1e15 || (size >= 1e9 && rounded.toExponential().length < 8)) ? rounded.toExponential() : String(rounded);
}

// Spells a value as a category's name, a date or a number. A number keeps its units, and shows differences as fine as the resolution.
function spell(value, axis, resolution = 0) {
  if (axis.categories.length) {
    return axis.categories[Math.round(value) - 1] || '';
  }
  if (axis.decades) {
    return axis.fromZero && value <= axis.decades[0] ? '0' : spellNumber(10 ** value, 6);
  }
  const date = new Date(Math.round((value - UNIX_EPOCH) * DAY) * 1000);
  if (axis.dates && !isNaN(date)) {
    return date.toISOString().replace(/(:00)?\.000Z$/, '').replace(/T00:00$/, '').replace('T', ' ');
  }
  return spellNumber(value, value ? Math.max(6, 1 + Math.floor(Math.log10(Math.abs(value) / Math.min(1, resolution)))) : 1);
}

function roundStep(least, axis) {
  if (axis.categories.length || axis.decades) {
    return Math.max(1, Math.ceil(least));
  }
  if (axis.dates && least < 1) {
    return CLOCK_STEPS.find(seconds => seconds >= least * DAY) / DAY;
  }
  const power = 10 ** Math.floor(Math.log10(least));
  return power * [1, 2, 5, 10].find(factor => factor * power >= least);
}

// Returns the scale for a range on an axis of some pixels. The chart gets values in steps from a tick, so that it need not
// round them: its own ticks fail for values that are tiny, huge, or close together like Unix times.
// room(labels) gives the pixels that each tick needs.
function scaleOf(axis, [low, high], pixels, room) {
  for (let least = Math.max((high - low) * room([]) / pixels, 1e-300); ; least *= 1.25) {
    const step = roundStep(least, axis);
    // The first level, and a dose of 0, always have their ticks.
    const isCounted = axis.categories.length || axis.decades;
    const first = isCounted ? Math.ceil(low) / step : Math.ceil(low / step);
    const tick = k => isCounted ? Math.ceil(low) + k * step : (first + k) * step;
    const spelt = Array.from({length: Math.max(0, Math.floor(high / step - first) + 1)}, (_, k) => spell(tick(k), axis, step));
    // Beside 1700100000 stands 1700000000, and not 1.7e+9.
    const labels = !isCounted && spelt.some(label => /^-?\d{10}/.test(label)) ? spelt.map(label => String(Number(label))) : spelt;
    if (labels.length < 3 || room(labels) <= pixels * step / (high - low)) {
      return {labels, step, steps: value => value / step - first, share: value => (value - low) / (high - low)};
    }
  }
}
