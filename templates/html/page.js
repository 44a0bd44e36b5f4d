"use strict";
(() => {
  const form = document.getElementById("find");
  const search = document.getElementById("search");
  const core = document.getElementById("core");
  const tagFilters = [...form.querySelectorAll("select")].filter(select => select !== core);
  const rows = [...document.querySelectorAll("tr[data-format]")];

  // Names compare by their letters and digits, so every binding's spelling is found.
  const squeeze = text => text.toUpperCase().replace(/[^A-Z0-9 ]/g, "");
  const cards = [...document.querySelectorAll("article")].map(element => ({
    element,
    names: squeeze(element.dataset.names),
    nicknames: squeeze(element.dataset.nicknames.replaceAll("/", " ")),
    tags: element.dataset.tags.split(" "),
  }));

  // A word is taken in the first of these ways that finds anything.
  const ways = [
    (card, word) => card.element.dataset.value === word,
    (card, word) => card.names.includes(word) || card.tags.includes(word.toLowerCase()),
    (card, word) => word[0] === "E" && card.names.includes("VKFORMAT" + word.slice(1)),
    (card, word) => card.nicknames.includes(word),
  ];

  function testFor(word, alone) {
    const way = ways.slice(alone ? 0 : 1).find(way => cards.some(card => way(card, word)));
    return card => way !== undefined && way(card, word);
  }

  function isCore(card) {
    const since = card.element.dataset.core;
    return since !== "" && since.localeCompare(core.value, "en", { numeric: true }) <= 0;
  }

  function update() {
    const words = squeeze(search.value.replaceAll("/", " ")).split(" ").filter(Boolean);
    const tests = words.map(word => testFor(word, words.length === 1));
    for (const select of tagFilters.filter(select => select.value)) tests.push(card => card.tags.includes(select.value));
    if (core.value) tests.push(isCore);
    for (const card of cards) card.element.hidden = !tests.every(test => test(card));
    for (const row of rows) row.hidden = document.getElementById(row.dataset.format).hidden;
    const shown = cards.filter(card => !card.element.hidden).length;
    document.getElementById("count").textContent = shown + " of " + cards.length + " formats";
  }

  function clear() {
    form.reset();
    update();
  }

  // A link leads to its format even if the filters hide it.
  function reveal(hash) {
    const target = document.getElementById(hash.slice(1));
    if (!target?.hidden) return;
    clear();
    target.scrollIntoView();
  }

  form.hidden = false;
  form.addEventListener("input", update);
  form.addEventListener("change", update);
  form.addEventListener("submit", event => event.preventDefault());
  addEventListener("hashchange", () => reveal(location.hash));
  addEventListener("click", event => reveal(event.target.closest("a")?.hash ?? ""));
  addEventListener("keydown", event => {
    if (event.key === "Escape") clear();
    if (event.key === "Enter" && event.target === search) {
      event.preventDefault();
      document.querySelector("article:not([hidden]) a")?.focus();
    }
    if (event.key === "/" && event.target !== search) {
      event.preventDefault();
      search.focus();
    }
  });
  update();
})();
