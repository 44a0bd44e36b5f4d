// Keeps the controls, what is shown, and the URL in step.

const form = document.getElementById("find");
const [query, core, view, sort] = ["search", "core", "view", "sort"].map(id => document.getElementById(id));
const controls = [...form.querySelectorAll("input, select")];
const tagFilters = [...form.querySelectorAll("select")].filter(select => select !== core && select !== view);
const bodies = [...document.querySelectorAll("tbody")].map(element => ({ element, rows: new Map([...element.rows].map(row => [row.dataset.format, row])) }));
const table = document.querySelector("#table table");
const scrollers = [...document.querySelectorAll(".scroll")];
const headings = [...table.tHead.rows[0].cells];

function isCore(card) {
  const since = card.element.dataset.core;
  return since !== "" && since.localeCompare(core.value, "en", { numeric: true }) <= 0;
}

// Sorts by the column that the control names, downwards after a minus. Empty cells come last.
function sortRows(rows) {
  const direction = sort.value.startsWith("-") ? -1 : 1;
  const column = headings.findIndex(heading => heading.dataset.key === sort.value.replace(/^-/, ""));
  const collator = new Intl.Collator("en", { numeric: true });
  const compare = (a, b) => !a - !b || direction * collator.compare(a, b);
  const text = row => row.cells[column].textContent.trim();
  if (column >= 0) rows.sort((a, b) => compare(text(a), text(b)));
  headings.forEach((heading, i) => (heading.ariaSort = i !== column ? null : direction > 0 ? "ascending" : "descending"));
}

// Shows some children in order, and hides the rest. Moving one loses the focus, so it moves none that need not be.
function show(parent, shown) {
  const isShown = new Set(shown);
  for (const child of parent.children) child.hidden = !isShown.has(child);
  if ([...parent.children].filter(child => !child.hidden).some((child, i) => child !== shown[i])) parent.prepend(...shown);
}

function update() {
  const found = search(query.value);
  const passes = card => tagFilters.every(select => !select.value || card.tags.includes(select.value)) && (!core.value || isCore(card));
  const shown = found.cards.filter(passes).map(card => card.element);
  show(document.getElementById("formats"), shown);
  for (const body of bodies) {
    const rows = shown.map(card => body.rows.get(card.id)).filter(Boolean);
    if (body.element === table.tBodies[0]) sortRows(rows);
    show(body.element, rows);
  }
  document.getElementById("formats").hidden = view.value === "table";
  document.getElementById("table").hidden = view.value !== "table";
  document.getElementById("count").textContent = shown.length + " of " + cards.length + " formats";
  const notes = found.cards.length && !shown.length ? [...found.notes, "the filters leave no format"] : found.notes;
  document.getElementById("answer").textContent = notes.join("\n");
  document.getElementById("answer").hidden = !notes.length;
}

// The browser keeps the page's place in its history, but not that of a table.
function keepPlace() {
  history.replaceState({ page: scrollY, scrollers: scrollers.map(scroller => [scroller.scrollLeft, scroller.scrollTop]) }, "");
}

function returnToPlace() {
  if (!history.state) return;
  scrollers.forEach((scroller, i) => scroller.scrollTo(...(history.state.scrollers[i] ?? [0, 0])));
  scrollTo(0, history.state.page);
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
  const goesOn = isTyping && event?.target === query;
  isTyping = event?.target === query && event.type === "input";
  if (url.search === location.search) return;
  if (!goesOn) keepPlace();
  history[goesOn ? "replaceState" : "pushState"](null, "", url);
  update();
  // The result is at the top.
  for (const scroller of scrollers) scroller.scrollTop = 0;
  scrollTo(0, 0);
}

function restore() {
  const saved = new URLSearchParams(location.search);
  for (const control of controls) control.value = saved.get(control.name) ?? "";
  isTyping = false;
  update();
  reveal();
}

function clear() {
  for (const control of [query, core, ...tagFilters]) control.value = "";
  changed();
}

// A link leads to its target even if the filters or the table hide it.
function reveal() {
  const target = document.getElementById(location.hash.slice(1));
  if (!target?.closest("[hidden]")) return;
  for (const control of target.matches("article[hidden]") ? controls : [view]) control.value = "";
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
addEventListener("click", event => event.target.closest("a") && keepPlace());
// Following a link fires this too.
addEventListener("popstate", () => {
  restore();
  setTimeout(returnToPlace); // after the browser has gone to the anchor
});
addEventListener("keydown", event => {
  if (event.key === "Escape" && !event.target.closest(".calculator")) clear();
  if (event.key === "Enter" && event.target === query) {
    event.preventDefault();
    document.querySelector("section:not([hidden]) :is(article, tr[data-format]):not([hidden]) a")?.focus();
  }
  if (event.key === "/" && !event.target.matches("input")) {
    event.preventDefault();
    query.focus();
  }
});
// Whatever gets the focus or is linked to must come out from under the header, however high that is.
const header = document.querySelector("header");
const measureHeader = () => document.documentElement.style.setProperty("--header", header.offsetHeight + "px");
new ResizeObserver(measureHeader).observe(header);
measureHeader();
restore();
