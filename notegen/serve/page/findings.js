// Checks, errors and warnings.

import { byId, element, language, setChildren, setText, signs, symbols, word } from "./text.js";

export const errorsOf = (state) => state.diagnostics.filter((found) => found.severity === "error");

function checkItem(check) {
  const share = new Intl.NumberFormat(language, { style: "percent", maximumSignificantDigits: 3 });
  const margin = check.margin === null ? "" : word("margin", { value: share.format(check.margin) });
  const item = element(
    "li",
    check.holds ? "holds" : "fails",
    element("span", "meaning", check.meaning || check.name),
    element("strong", "", word(check.holds ? "holds" : "fails")),
    element("span", "quiet", ...symbols(check.condition), check.condition && ": ", signs(check.numbers[language])),
    element("span", "margin", margin.replace("-", "−")),
  );
  item.title = check.name;
  return item;
}

export function showChecks({ checks, pages }) {
  const failed = checks.filter((check) => !check.holds).length;
  const verdict = word(failed ? "some-fail" : "all-hold", { failed, count: checks.length });
  setText(byId("verdict"), checks.length ? verdict : "");
  byId("verdict").className = failed ? "fails" : "holds";
  const none = pages.length ? [element("li", "quiet", word("no-checks"))] : [];
  setChildren(byId("checks"), checks.length ? checks.map(checkItem) : none);
}

function placeOf(found, state) {
  const input = state.inputs.find(({ key }) => key === found.file);
  return input ? word("in-form", { name: input.name }) : found.place;
}

function diagnosticItem(found, state) {
  const head = element("p", "", element("strong", "", word(found.severity)), " ");
  head.append(element("span", "place", placeOf(found, state)));
  const item = element("li", found.severity, head, element("p", "", found.text[language]));
  if (found.excerpt.length) {
    const [line, carets] = found.excerpt;
    const [start, end] = [carets.indexOf("^"), carets.length];
    const part = (from, to) => [...line].slice(from, to).join("");
    item.append(element("pre", "", part(0, start), element("mark", "", part(start, end) || " "), part(end)));
  }
  item.append(...found.hints[language].map((hint) => element("p", "quiet", `${word("hint")}: ${hint}`)));
  return item;
}

export function showDiagnostics(state) {
  const panel = byId("diagnostics");
  const errors = errorsOf(state);
  const heading = errors.length ? (state.pages.length ? "errors-stale" : "errors") : "warnings";
  if (errors.length && panel.className !== "error") panel.open = true;
  panel.hidden = !state.diagnostics.length;
  panel.className = errors.length ? "error" : "warning";
  setText(panel.firstElementChild, word(heading, { count: errors.length || state.diagnostics.length }));
  setChildren(panel.lastElementChild, state.diagnostics.map((found) => diagnosticItem(found, state)));
  setText(byId("first-error"), errors.length ? `${placeOf(errors[0], state)} ${errors[0].text[language]}` : "");
  document.body.classList.toggle("stale", errors.length > 0);
}

// Why a save or a download was refused.
export function showRefusal(refusal, state) {
  const items = refusal?.diagnostics.map((found) => diagnosticItem(found, state));
  setChildren(byId("refusal"), refusal ? [element("h2", "", word(refusal.heading)), element("ul", "", ...items)] : []);
}
