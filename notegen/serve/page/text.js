// Wording and small pieces of the page. Users' text only ever becomes text nodes.

const wording = await (await fetch("/wording")).json();

export let language = sessionStorage.getItem("language") ?? wording.language;

export const byId = (id) => document.getElementById(id);

export function word(key, values = {}) {
  return wording.words[key][language].replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

export function useLanguage(code) {
  language = document.documentElement.lang = byId("language").value = code;
  for (const node of document.querySelectorAll("[data-word]")) node.textContent = word(node.dataset.word);
  for (const node of document.querySelectorAll("[data-label]")) node.ariaLabel = word(node.dataset.label);
}

export function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

// A screen reader repeats a live region that is rewritten, even with the same text.
export function setText(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

// Leaves equal content alone, and with it the reader's selection and place.
export function setChildren(node, children) {
  const old = [...node.childNodes];
  if (old.length !== children.length || old.some((child, index) => !child.isEqualNode(children[index]))) {
    node.replaceChildren(...children);
  }
}

export function signs(text) {
  return text.replaceAll("<=", "≤").replaceAll(">=", "≥").replaceAll("!=", "≠").replaceAll("*", "·");
}

// `σ_зм <= [σ_зм]` with its indices lowered.
export function symbols(text) {
  const pieces = signs(text).split(/_(-?[\p{L}\p{N}]+)/u);
  return pieces.map((piece, index) => (index % 2 ? element("sub", "", piece) : piece));
}
