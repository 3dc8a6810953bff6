// The inputs. Fields are updated in place, so that a rebuild takes neither the focus nor half-typed text.

import { errorsOf } from "./findings.js";
import { byId, element, setChildren, symbols, word } from "./text.js";

const rows = new Map();
let made = 0;

function newRow(key) {
  const [label, field, remark] = [element("label"), element("input"), element("small", "quiet")];
  Object.assign(field, { id: `input-${++made}`, name: key, spellcheck: false, autocomplete: "off", maxLength: 2000 });
  label.htmlFor = field.id;
  remark.id = `remark-${made}`;
  field.setAttribute("aria-describedby", remark.id);
  const row = { node: element("div", "row", label, field, remark), label, field, remark, typing: false };
  field.addEventListener("input", () => (row.typing = true));
  for (const event of ["change", "blur"]) field.addEventListener(event, () => (row.typing = false));
  field.addEventListener("keydown", (event) => {
    if (event.key !== "Escape") return;
    field.value = row.written ?? "";
    field.dispatchEvent(new Event("change", { bubbles: true }));
  });
  return row;
}

function remarkOf(input) {
  if (input.written === null) return word("not-in-file");
  const remarks = [input.ofCase && word("of-case"), input.tried !== null && word("written", { value: input.written })];
  return remarks.filter(Boolean).join("; ");
}

function showCases(state) {
  const options = state.cases.map((name) => new Option(name === "default" ? word("default-case") : name, name));
  setChildren(byId("case"), options);
  byId("case").value = state.case;
  byId("case-row").hidden = state.cases.length < 2;
}

export function showForm(state) {
  showCases(state);
  byId("how").textContent = state.title && word(state.inputs.length ? "how" : "no-inputs");
  const wrong = new Set(errorsOf(state).map((found) => found.file));
  const keys = new Set(state.inputs.map((input) => input.key));
  for (const [key, row] of rows) {
    if (!keys.has(key) && rows.delete(key)) row.node.remove();
  }
  const list = byId("inputs");
  state.inputs.forEach((input, index) => {
    if (!rows.has(input.key)) rows.set(input.key, newRow(input.key));
    const row = rows.get(input.key);
    if (list.children[index] !== row.node) list.insertBefore(row.node, list.children[index] ?? null);
    setChildren(row.label, [element("var", "", ...symbols(input.name)), element("span", "", ` ${input.about}`)]);
    row.written = input.written;
    row.remark.textContent = remarkOf(input);
    row.node.classList.toggle("tried", input.tried !== null);
    row.field.ariaInvalid = wrong.has(input.key);
    if (!row.typing) row.field.value = input.tried ?? input.written;
  });
}
