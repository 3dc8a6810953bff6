// Follows the server's state and sends it what the user does.

import { errorsOf, showChecks, showDiagnostics, showRefusal } from "./findings.js";
import { showForm } from "./form.js";
import { showPages } from "./pages.js";
import { byId, element, language, setText, useLanguage, word } from "./text.js";

let state = { busy: true, title: "", cases: [], inputs: [], checks: [], diagnostics: [], pages: [] };
let events = null;
let offline = false;
let preparing = 0;
let refusal = null;
let outcome = null;
let requests = Promise.resolve();

const tried = () => state.inputs.filter((input) => input.tried !== null);
const unsaved = () => tried().filter((input) => input.written !== null);

function status() {
  const errors = errorsOf(state).length;
  if (offline) return ["fails", word("offline")];
  if (preparing || state.busy) return ["busy", word(preparing ? "preparing" : "busy")];
  return errors ? ["fails", word("broken", { count: errors })] : ["holds", word("fresh", { count: state.pages.length })];
}

function show() {
  const [kind, text] = status();
  const names = unsaved().map((input) => input.name).join(", ");
  byId("status").className = kind;
  setText(byId("status"), text);
  setText(byId("title"), state.title || "notegen");
  document.title = `${state.title || "notegen"} – ${word("preview")}`;
  setText(byId("saving"), names ? word("unsaved", { names }) : outcome ? word(outcome) : "");
  // Not `disabled`, which would drop the keyboard focus.
  byId("save").ariaDisabled = !names;
  byId("reset").ariaDisabled = !tried().length;
  for (const button of byId("downloads").querySelectorAll("button")) button.ariaDisabled = !state.pages.length;
  showPages(state.pages);
  showChecks(state);
  showForm(state);
  showDiagnostics(state);
  showRefusal(refusal, state);
}

// A browser allows six connections to a server, so a hidden tab gives its own up.
function follow() {
  events?.close();
  if (document.hidden) return;
  events = new EventSource("/events");
  events.onmessage = ({ data }) => {
    const next = JSON.parse(data);
    if (next.busy && !state.busy) refusal = null;
    // A restarted server has no pages at first, and dropping ours would lose the scroll position.
    if (next.busy && !next.pages.length) next.pages = state.pages;
    [state, offline] = [next, false];
    show();
  };
  events.onerror = () => {
    offline = true;
    show();
  };
}

// The response if it is a success; else null, with the reason shown under `heading`.
async function ask(address, heading, options) {
  refusal = null;
  try {
    const response = await fetch(address, options);
    if (response.ok) return response;
    refusal = { heading, diagnostics: response.status === 409 ? (await response.json()).diagnostics : [] };
  } catch {
    refusal = { heading, diagnostics: [] };
  }
  show();
  return null;
}

// In turn: a click on Save follows the change of the field that it took the focus from.
function post(address, heading, body = {}) {
  const options = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  outcome = null;
  requests = requests.then(() => ask(address, heading, options));
  return requests;
}

const choose = (choice) => post("/try", "not-accepted", choice);

async function download(kind) {
  preparing += 1;
  show();
  try {
    const response = await ask(`/download/${kind}`, "not-downloaded");
    if (!response) return;
    const link = element("a");
    link.download = response.headers.get("Content-Disposition").split('"')[1];
    link.href = URL.createObjectURL(await response.blob());
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  } finally {
    preparing -= 1;
    show();
  }
}

byId("inputs").addEventListener("input", () => (byId("save").ariaDisabled = false));
byId("inputs").addEventListener("change", ({ target }) => choose({ values: { [target.name]: target.value } }));
byId("case").addEventListener("change", ({ target }) => choose({ case: target.value }));
byId("reset").addEventListener("click", () => {
  choose({ values: Object.fromEntries(state.inputs.map((input) => [input.key, ""])) });
});
byId("save").addEventListener("click", async () => {
  if (await post("/save", "not-saved")) outcome = "saved";
  show();
});
byId("downloads").addEventListener("click", ({ target }) => target.value && download(target.value));
byId("language").addEventListener("change", ({ target }) => {
  sessionStorage.setItem("language", target.value);
  useLanguage(target.value);
  show();
});
document.addEventListener("visibilitychange", follow);

// A narrow window has room for the pages only when the panels are folded.
if (matchMedia("(max-width: 50rem)").matches) byId("checks-panel").open = byId("inputs-panel").open = false;
useLanguage(language);
show();
follow();
