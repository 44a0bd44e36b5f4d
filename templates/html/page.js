// Keeps the controls, what is shown, and the URL in step.

const form = document.getElementById("find");
const [search, core, view, sort] = ["search", "core", "view", "sort"].map(id => document.getElementById(id));
const controls = [...form.querySelectorAll("input, select")];
const tagFilters = [...form.querySelectorAll("select")].filter(select => select !== core && select !== view);
const rows = [...document.querySelectorAll("tr[data-format]")];
const table = document.querySelector("#table table");
const tableRows = [...table.tBodies[0].rows];
const headings = [...table.tHead.rows[0].cells];

function isCore(card) {
  const since = card.element.dataset.core;
  return since !== "" && since.localeCompare(core.value, "en", { numeric: true }) <= 0;
}

// Sorts by the column that the control names, downwards after a minus. Empty cells come last.
function sortTable() {
  const direction = sort.value.startsWith("-") ? -1 : 1;
  const column = headings.findIndex(heading => heading.dataset.key === sort.value.replace(/^-/, ""));
  const collator = new Intl.Collator("en", { numeric: true });
  const compare = (a, b) => !a - !b || direction * collator.compare(a, b);
  const text = row => row.cells[column]?.textContent.trim();
  table.tBodies[0].append(...[...tableRows].sort((a, b) => (column < 0 ? 0 : compare(text(a), text(b)))));
  headings.forEach((heading, i) => (heading.ariaSort = i !== column ? null : direction > 0 ? "ascending" : "descending"));
}

function update() {
  const tests = testsFor(search.value);
  for (const select of tagFilters.filter(select => select.value)) tests.push(card => card.tags.includes(select.value));
  if (core.value) tests.push(isCore);
  for (const card of cards) card.element.hidden = !tests.every(test => test(card));
  for (const row of rows) row.hidden = document.getElementById(row.dataset.format).hidden;
  document.getElementById("formats").hidden = view.value === "table";
  document.getElementById("table").hidden = view.value !== "table";
  if (view.value === "table") sortTable();
  const shown = cards.filter(card => !card.element.hidden).length;
  document.getElementById("count").textContent = shown + " of " + cards.length + " formats";
}

function currentURL(hash) {
  const url = new URL(location);
  url.search = new URLSearchParams(controls.filter(control => control.value).map(control => [control.name, control.value]));
  url.hash = hash;
  return url;
}

// Typing one query makes one step of the history, not one for each letter.
let isTyping = false;

function changed(event) {
  const url = currentURL("");
  if (url.search !== location.search) history[isTyping && event?.target === search ? "replaceState" : "pushState"](null, "", url);
  isTyping = event?.target === search && event.type === "input";
  update();
}

function restore() {
  const saved = new URLSearchParams(location.search);
  for (const control of controls) control.value = saved.get(control.name) ?? "";
  isTyping = false;
  update();
  reveal();
}

function clear() {
  for (const control of [search, core, ...tagFilters]) control.value = "";
  changed();
}

// A link leads to its target even if the filters or the table hide it.
function reveal() {
  const target = document.getElementById(location.hash.slice(1));
  if (!target?.closest("[hidden]")) return;
  for (const control of target.hidden ? controls : [view]) control.value = "";
  history.replaceState(null, "", currentURL(location.hash));
  update();
  target.scrollIntoView();
}

form.hidden = false;
form.addEventListener("input", changed);
form.addEventListener("change", changed);
form.addEventListener("submit", event => event.preventDefault());
table.tHead.addEventListener("click", event => {
  const key = event.target.closest("th").dataset.key;
  sort.value = sort.value === key ? "-" + key : key;
  changed();
});
addEventListener("popstate", restore); // following a link fires it too
addEventListener("keydown", event => {
  if (event.key === "Escape") clear();
  if (event.key === "Enter" && event.target === search) {
    event.preventDefault();
    document.querySelector("section:not([hidden]) :is(article, tr[data-format]):not([hidden]) a")?.focus();
  }
  if (event.key === "/" && !event.target.matches("input")) {
    event.preventDefault();
    search.focus();
  }
});
restore();
