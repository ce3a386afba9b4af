// Prepares the page for paper: it opens the folds, splits wide tables, and draws the plots at a size for the sheet.

// The pixels across A4 between the margins of report.css, less a reserve; the font and the padding of its printed cells.
const SHEET = 680;
const CELL_FONT = 'bold 10px';
const CELL_PADDING = 10;
// A longer word is broken across lines.
const LONGEST_WORD = 150;
// A plot of groups with longer names takes the whole width of the sheet.
const LONGEST_IN_HALF = 90;

// Returns copies of a table that each fit across the sheet. All begin with the columns that name a row.
function blocksOf(table) {
  const rows = [...table.rows];
  const words = [...rows[0].cells].map((_, j) => widest(rows.flatMap(row => row.cells[j]?.textContent.split(' ') ?? []), CELL_FONT));
  const width = columns => columns.reduce((sum, j) => sum + Math.min(words[j], LONGEST_WORD) + CELL_PADDING, 0);
  const keys = [...words.keys()].slice(0, Number(table.dataset.keys));
  const isInterval = j => rows[0].cells[j]?.className === 'i';
  const blocks = [[...keys]];
  for (let j = keys.length; j < words.length; j++) {
    const together = isInterval(j + 1) ? [j, j + 1] : [j];
    if (!isInterval(j) && width([...blocks[blocks.length - 1], ...together]) > SHEET) {
      blocks.push([...keys]);
    }
    blocks[blocks.length - 1].push(j);
  }
  return blocks.map(columns => {
    const copy = document.createElement('table');
    const [head, body] = [copy.createTHead(), copy.createTBody()];
    rows.forEach((row, i) => (i ? body : head).appendChild(row.cloneNode()).append(...columns.filter(j => row.cells[j]).map(j => {
      const cell = row.cells[j].cloneNode(true);
      if (words[j] > LONGEST_WORD) {
        Object.assign(cell.style, {overflowWrap: 'anywhere', minWidth: `${LONGEST_WORD}px`});
      }
      return cell;
    })));
    return copy;
  });
}

// figures has the holder, the plot and the view of every plot on the page.
function preparePrinting(figures) {
  let opened = [];
  const restore = () => {
    document.querySelectorAll('.printed').forEach(copy => copy.remove());
    opened.forEach(fold => fold.open = false);
    opened = [];
  };
  const replace = (element, copies) => {
    const printed = add(element.parentNode, 'div', '', 'printed');
    printed.append(...copies);
    element.after(printed);
  };
  window.addEventListener('afterprint', restore);
  window.addEventListener('beforeprint', () => {
    restore();
    opened = [...document.querySelectorAll('details:not([open])')];
    opened.forEach(fold => fold.open = true);
    document.querySelectorAll('.table').forEach(holder => replace(holder, blocksOf(holder.querySelector('table'))));
    figures.forEach(({holder, plot, view}) => {
      const across = isForest(plot) && widest(plot.y.categories) > LONGEST_IN_HALF;
      holder.parentNode.classList.toggle('across', across);
      replace(holder, [view.small ? pictureOf(plot, view, 200, 100) : pictureOf(plot, view, across ? 880 : 440, 190)]);
    });
  });
}
