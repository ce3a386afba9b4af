// Text on the page. Whatever comes from the data is set as text, never as markup.

const INK = '#1c2330';
const GREY = '#566070';
const AMBER = '#8a4b00';
const ruler = document.createElement('canvas').getContext('2d');

function add(parent, tag, text = '', className = '') {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  if (className) {
    element.className = className;
  }
  return element;
}

function addButton(parent, text, label, action) {
  const button = add(parent, 'button', text);
  button.setAttribute('aria-label', label);
  button.addEventListener('click', () => action(button));
  return button;
}

function textWidth(text, font = '12px') {
  ruler.font = `${font} sans-serif`;
  return ruler.measureText(text).width;
}

function widest(texts, font) {
  return texts.reduce((most, text) => Math.max(most, textWidth(text, font)), 0);
}

// Cuts a name in the middle, since those of a series of samples differ at one end or the other.
function fitted(text, width) {
  const letters = [...text];
  let cut = text;
  for (let kept = Math.min(width, letters.length - 1); kept > 1 && textWidth(cut) > width; kept--) {
    cut = `${letters.slice(0, Math.ceil(kept / 2)).join('')}…${letters.slice(-Math.floor(kept / 2)).join('')}`;
  }
  return cut;
}

// Breaks a text into lines: between words, or within one that is too long.
function wrapped(text, width, font) {
  const lines = [''];
  for (const piece of text.split(/(?<= )/).flatMap(word => textWidth(word, font) > width ? [...word] : [word])) {
    if (textWidth(lines[lines.length - 1] + piece, font) > width) {
      lines.push('');
    }
    lines[lines.length - 1] += piece;
  }
  return lines.map(line => line.trim()).filter(Boolean);
}

function counted(count, noun) {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
