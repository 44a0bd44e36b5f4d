// Tells whether the middle of an element is on screen, with nothing over it.
function isInView(e) {
  const box = e.getClientRects()[0];
  return e.contains(document.elementFromPoint(box.left + box.width / 2, box.top + box.height / 2));
}

scrollTo(0, 20000);
type(element("search"), "unorm");
expect("the first result is on screen", isInView(visible("article h2")[0]), true);

const output = calculate("R8G8B8A8_UNORM", "extent", "4096x4096");
expect("the size comes first", output.children[1].textContent.startsWith("67108864 B"), true);
for (const extent of ["4096x4096", "4294967295x4294967295x2"]) {
  calculate("R8G8B8A8_UNORM", "extent", extent);
  expect(`${extent} is not clipped`, output.scrollWidth <= output.clientWidth, true);
}
expect("the page is no wider than the window", document.documentElement.scrollWidth <= innerWidth, true);
press(element("VK_FORMAT_R8G8B8A8_UNORM").querySelector("[name=extent]"), "Escape");
expect("Escape in a calculator", [element("search").value, output.textContent], "unorm,");

for (const select of document.querySelectorAll("select")) {
  const natural = document.body.appendChild(select.cloneNode(true));
  expect(`${select.id} is wide enough`, select.offsetWidth >= natural.offsetWidth - 1, true);
  natural.remove();
}

type(element("view"), "table");
for (const link of document.querySelectorAll("nav a")) {
  link.click();
  await pause();
  expect(`the filters after ${link.textContent}`, [element("search").value, element("view").value], "unorm,table");
}

const scroller = document.querySelector("#table .scroll");
scroller.scrollIntoView();
scroller.scrollTo(400, 600);
const rows = visible("#table tbody tr");
const row = rows.filter(row => isInView(row.cells[0]))[2];
expect("names beside their data", isInView(row.cells[0].firstChild) && row.cells[0].offsetWidth < 0.5 * scroller.clientWidth, true);
expect("the heading over the names", isInView(document.querySelector("#table th")), true);

const place = () => [scrollY, scroller.scrollLeft, scroller.scrollTop].map(Math.round);
const before = place();
row.querySelector("a").click();
await pause();
expect("the card", isInView(document.querySelector("article:target h2")), true);
await back();
expect("the place after Back", place(), before);

for (const table of visible(".scroll")) {
  const links = [...table.querySelectorAll("tbody th a")].filter(link => link.checkVisibility());
  for (const link of links.reverse().slice(0, 70)) {
    link.focus();
    if (!isInView(link)) problems.push(`the focus is covered on ${link.textContent}`);
  }
}
