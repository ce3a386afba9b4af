// A plot as a file of its own, titled with its group and estimates.

const SVG = 'http://www.w3.org/2000/svg';
// The pixels of the figure across, and of the area within its axes upwards. A PNG has three times as many: 300 to the inch at 18 cm.
const FILE_WIDTH = 720;
const FILE_HEIGHT = 380;
const PNG_SCALE = 3;
const MARGIN = 16;

function addSvg(parent, tag, attributes, text = '') {
  const element = parent.appendChild(document.createElementNS(SVG, tag));
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  element.textContent = text;
  return element;
}

function figureOf(plot, {whole, small}) {
  const view = {whole, small: false};
  const frame = frameOf(plot, view);
  const figure = document.createElementNS(SVG, 'svg');
  addSvg(figure, 'title', {}, headingOf(plot, small));
  addSvg(figure, 'desc', {}, describe(plot, frame, small));
  addSvg(figure, 'rect', {width: '100%', height: '100%', fill: '#fff'});
  let y = MARGIN / 2;
  const write = (text, size, fill, weight = 'normal') => wrapped(text, FILE_WIDTH - 2 * MARGIN, `${weight} ${size}px`).forEach(line =>
    addSvg(figure, 'text', {x: MARGIN, y: y += 1.4 * size, fill, 'font-family': 'sans-serif', 'font-size': size, 'font-weight': weight}, line));
  write(headingOf(plot, small), 16, INK, 'bold');
  write(plot.caption.estimates, 12, INK);
  write(plot.caption.doubt, 12, AMBER, 'bold');
  const picture = pictureOf(plot, view, FILE_WIDTH, FILE_HEIGHT);
  addSvg(figure, 'g', {transform: `translate(0 ${y + MARGIN})`}).append(...picture.childNodes);
  y += MARGIN + Number(picture.getAttribute('height'));
  write(small && plot.series.some(isBand) ? 'The band is the 95% interval of the mean.' : '', 11, GREY);
  write(noteOf(plot, frame, layoutOf(plot, frame, FILE_WIDTH, FILE_HEIGHT, false), false), 11, GREY);
  write(plot.caption.origin, 11, GREY);
  const height = Math.ceil(y + MARGIN);
  Object.entries({width: FILE_WIDTH, height, viewBox: `0 0 ${FILE_WIDTH} ${height}`, role: 'img'}).forEach(([name, value]) => figure.setAttribute(name, value));
  // XML has no room for half a surrogate pair or the last two codes of the first plane.
  return new XMLSerializer().serializeToString(figure).replace(/[\p{Surrogate}\ufffe\uffff]/gu, '\ufffd');
}

// A file's name has only letters, digits and dashes, whatever the data call a group.
function save(blob, heading, ending) {
  const link = document.createElement('a');
  link.download = `${[...heading.replace(/[^\p{L}\p{N}]+/gu, '-')].slice(0, 60).join('').replace(/^-|-$/g, '') || 'plot'}.${ending}`;
  link.href = URL.createObjectURL(blob);
  link.click();
}

function saveSvg(plot, view) {
  save(new Blob([figureOf(plot, view)], {type: 'image/svg+xml'}), headingOf(plot, view.small), 'svg');
}

function savePng(plot, view) {
  const image = new Image();
  image.addEventListener('load', () => {
    const canvas = Object.assign(document.createElement('canvas'), {width: PNG_SCALE * image.width, height: PNG_SCALE * image.height});
    canvas.getContext('2d').drawImage(image, 0, 0, canvas.width, canvas.height);
    canvas.toBlob(blob => save(blob, headingOf(plot, view.small), 'png'));
  });
  image.src = `data:image/svg+xml,${encodeURIComponent(figureOf(plot, view))}`;
}
