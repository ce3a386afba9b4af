// Puts the plots in their places, and the buttons beside them and beside the advice.

function addFigure(place, plot) {
  const view = {small: place.classList.contains('multiples'), whole: false};
  const height = view.small ? 108 : place.closest('.doubts') ? 220 : 255;
  const heading = headingOf(plot, view.small);
  const section = add(place, 'section');
  const header = add(section, 'header');
  add(header, 'h2', plot.title);
  if (view.small && plot.caption.doubt) {
    section.className = 'doubt';
    add(section, 'div', plot.caption.doubt, 'mark');
  }
  const note = add(section, 'p');
  const holder = add(section, 'div', '', 'chart');
  holder.setAttribute('role', 'img');
  const tools = add(view.small ? section : header, 'span', '', 'tools');

  let frame;
  let layout;
  // What is folded away has no size, so it is drawn when it first opens.
  const room = () => holder.closest('details:not([open])') ? 0 : holder.clientWidth;
  const draw = (width = room()) => {
    if (width && width !== layout?.width) {
      layout = layoutOf(plot, frame, width, height, view.small);
      note.textContent = noteOf(plot, frame, layout, view.small);
      drawChart(holder, plot, frame, layout, view.small);
    }
  };
  const reframe = () => {
    frame = frameOf(plot, view);
    layout = undefined;
    note.textContent = noteOf(plot, frame, layoutOf(plot, frame, FILE_WIDTH, height, view.small), view.small);
    holder.setAttribute('aria-label', describe(plot, frame, view.small));
  };
  reframe();
  if (!view.small && frame.spots.some(spot => spot.far)) {
    addButton(tools, 'Whole range', `Whole range of ${heading}`, button => {
      view.whole = !view.whole;
      button.setAttribute('aria-pressed', view.whole);
      reframe();
      draw();
    }).setAttribute('aria-pressed', false);
  }
  addButton(tools, 'SVG', `Download ${heading} as SVG`, () => saveSvg(plot, view));
  addButton(tools, 'PNG', `Download ${heading} as PNG`, () => savePng(plot, view));
  followMouse(holder, plot, () => ({frame, layout}));
  holder.closest('details')?.addEventListener('toggle', () => draw());
  // Drawing changes the height, which must not happen while sizes are being reported.
  new ResizeObserver(() => requestAnimationFrame(() => draw())).observe(holder);
  return {holder, plot, view, room, draw};
}

// The text stays selected, so that it can be copied by the keyboard where a notebook's frame forbids the button to.
function addCopying(code) {
  addButton(code.parentNode, 'Copy', `Copy ${code.textContent}`, button => {
    getSelection().selectAllChildren(code);
    button.textContent = document.execCommand('copy') ? 'Copied' : 'Selected';
    button.addEventListener('blur', () => button.textContent = 'Copy', {once: true});
  });
}

const places = JSON.parse(document.getElementById('data').textContent);
const figures = [...document.querySelectorAll('.plots')].flatMap((place, i) => places[i].map(plot => addFigure(place, plot)));
// All are measured before any is drawn, or the browser would lay the page out once for each.
figures.map(figure => figure.room()).forEach((width, k) => figures[k].draw(width));
document.querySelectorAll('.advice code').forEach(addCopying);
preparePrinting(figures);
