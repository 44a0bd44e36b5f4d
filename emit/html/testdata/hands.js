// What the scripts of the browser tests act and look with.
const problems = [];
const element = id => document.getElementById(id);
const visible = selector => [...document.querySelectorAll(selector)].filter(e => e.checkVisibility());
const shown = () => visible("article").map(e => e.id.replace("VK_FORMAT_", ""));
const press = (target, key) => target.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
const pause = () => new Promise(done => setTimeout(done, 100));

function expect(what, got, want) {
  if (String(got) !== String(want)) problems.push(`${what}: got ${got}, want ${want}`);
}

function type(input, value) {
  input.value = value;
  input.dispatchEvent(new Event("input", { bubbles: true }));
}

function set(values) {
  document.body.hidden = true; // so that the page is laid out once
  press(document.body, "Escape");
  for (const [id, value] of Object.entries(values)) type(element(id), value);
  document.body.hidden = false;
  return shown();
}

function calculate(format, name, value) {
  const input = element("VK_FORMAT_" + format).querySelector(`[name=${name}]`);
  input.closest("details").open = true;
  type(input, value);
  return input.closest("label").nextElementSibling;
}

function back() {
  const popped = new Promise(done => addEventListener("popstate", done, { once: true }));
  history.back();
  return popped.then(pause);
}

async function run(script) {
  await pause();
  await script().catch(error => problems.push(error.stack));
  parent.postMessage(problems.slice(0, 20).join("; ") || "all is well", "*");
}
