// Finds the formats that a name or a number stands for. This follows the command's explain step by step, and a test
// holds the two together. An answer has cards, and notes on them or on why there are none.

const wordsIn = text => text.toUpperCase().match(/[\p{L}\p{Nd}]+/gu) ?? [];
const squeeze = text => wordsIn(text).join("");
const loose = name => squeeze(name).replace(/^(VKFMT|VK)?(FORMAT)?/, "");
const failure = note => ({ cards: [], notes: [note] });

function numberOf(text) {
  const digits = text.trim().replaceAll("_", "");
  return /^(0x[\da-f]+|\d+)$/i.test(digits) && Number(digits) < 2 ** 32 ? Number(digits) : undefined;
}

const isNumber = text => numberOf(text) !== undefined || /^[-+]?\d+$/.test(text);

const cards = [...document.querySelectorAll("article")].map(element => {
  const list = key => element.dataset[key].split(" ");
  return { element, value: Number(element.dataset.value), names: list("names").map(loose), tags: list("tags"), kinds: list("kinds") };
});

// Reduces a name to what tells it from the API's other names, whatever its prefix and spelling.
function keyOf(api, name) {
  const suffix = /_(EXT|OES|KHR|ARB|NV|IMG|APPLE|ANGLE|SGIX|SGIS|SGI|ATI|AMD|MESA|WEBGL|QCOM|INTEL)$/i;
  const key = squeeze(api.ID === "gl" ? name.trim().replace(suffix, "") : name).replace(RegExp(`^(${api.Prefix})?(WGPU)?(GPU)?(TEXTUREFORMAT)?`), "");
  if (api.ID === "ffmpeg") return key.replace(/LE$/, "");
  if (api.ID !== "gl" || key.startsWith("FLOAT")) return key;
  return key === "HALF" ? "HALFFLOAT" : key.replace("REDGREEN", "RG").replace(/FLOAT(16|32)/, "$1F");
}

const apis = tables.map(api => {
  const enumerants = api.Enumerants.map(e => ({ Value: 0, ...e, key: keyOf(api, e.Name), words: wordsIn(e.Name.replace("MTLPixelFormat", "")) }));
  const rows = api.Rows.map(([indices, value, isCounterpart, how]) => {
    return { parts: indices.map(i => enumerants[i]), card: cards.find(card => card.value === value), isCounterpart, how };
  });
  return { ...api, rows };
});

const apiOf = title => apis.find(api => api.Titles.includes(squeeze(title)));
const withCounterparts = apis.filter(api => api.HasCounterparts);

// Returns an API's rows for a name, a number, or OpenGL's three with slashes.
function rowsNamed(api, name) {
  const tests = name.split("/").map(part => {
    const [number, key] = [numberOf(part), keyOf(api, part)];
    return e => (number === undefined ? e?.key === key : api.HasNumbers && e?.Value === number);
  });
  return [1, 3].includes(tests.length) ? api.rows.filter(row => tests.every((test, i) => test(row.parts[i]))) : [];
}

const rowsCoded = (api, code) => api.rows.filter(row => row.parts[0].FourCC === squeeze(code));

// Takes the first counterpart, or else the first format that reads the bytes.
function answerFor(rows) {
  const name = rows[0].parts[0].Name;
  const row = rows.find(row => row.isCounterpart) ?? rows.find(row => row.card);
  if (!row) return failure(`${name} has no counterpart among these formats`);
  return { cards: [row.card], notes: row.how === null ? [] : [`${name} has no counterpart; ${row.card.element.id} reads its bytes${row.how}`] };
}

function inAPI(api, name) {
  const rows = [rowsNamed(api, name), rowsCoded(api, name)].find(rows => rows.length);
  return rows ? answerFor(rows) : failure(`${api.Title} has no format "${name}"`);
}

function exact(query) {
  const names = [loose(query), loose(query.split("::e")[1] ?? ""), loose(query).replace(/^E/, "")];
  const number = numberOf(query);
  return names.map(name => cards.find(card => card.value === number || card.names.includes(name))).find(Boolean);
}

// Looks for counterparts first, and then, if it may go further, in ever less usual places.
function byName(name, further) {
  const named = withCounterparts.map(api => rowsNamed(api, name));
  const counterparts = named.map(rows => rows.find(row => row.isCounterpart)?.card).filter(Boolean);
  if (counterparts.length || !further) return { cards: [...new Set(counterparts)], notes: [] };
  const answers = [rowsNamed(apiOf("ffmpeg"), name), rowsCoded(apiOf("drm"), name), ...named].filter(rows => rows.length).map(answerFor);
  return answers.find(answer => answer.cards.length) ?? answers.at(-1) ?? { cards: [], notes: [] };
}

// A word that several names have, as DXT5, stands for all their formats.
function withForeignWord(word) {
  const key = squeeze(word);
  const rows = withCounterparts.flatMap(api => api.rows).filter(row => row.isCounterpart && row.parts[0].words.includes(key));
  return cards.filter(card => rows.some(row => row.card === card));
}

function editDistance(a, b) {
  let row = Array.from({ length: b.length + 1 }, (_, k) => k);
  for (const letter of a) {
    const next = [row[0] + 1];
    for (let k = 0; k < b.length; k++) next.push(Math.min(next[k] + 1, row[k + 1] + 1, row[k] + (letter !== b[k])));
    row = next;
  }
  return row.at(-1);
}

// Words out of order, or one word left out, count as small slips.
function hintFor(query) {
  const typed = "VK_FORMAT_" + wordsIn(query.replace(/-|[^\0-~]/g, "")).join("_").replace(/^VK_FORMAT_/, "").slice(0, 246);
  const words = typed.split("_");
  const distances = cards.map(card => {
    const name = card.element.id.toUpperCase();
    const extra = name.split("_").length - words.length;
    const hasWords = [0, 1].includes(extra) && words.every(word => name.split("_").includes(word));
    return Math.min(hasWords ? 1 + extra : Infinity, editDistance(typed, name));
  });
  const least = Math.min(...distances);
  return least < 3 + Math.floor(typed.length / 10) ? `; did you mean ${cards[distances.indexOf(least)].element.id}?` : "";
}

// Takes a name as a header or a card has it: with its value after it, and OpenGL's three with commas.
function tidy(query) {
  const name = query.match(/^(.*\S)\s*=\s*(?:0x[\da-f]+|\d+)(?:[\s,;]+(?:0x[\da-f]+|\d+))*[\s,;]*$/i)?.[1];
  return (name && !apiOf(name) ? name : query).replace(/^[\s,;]+|[\s,;]+$/g, "").replace(/\s*,\s*/g, "/");
}

function explain(typed) {
  const query = tidy(typed);
  const own = exact(query);
  if (own) return { cards: [own], notes: [] };
  const [, title, name] = query.match(/^([^ :=]*)[ :=]+(.*?)[ :=]*$/) ?? [];
  if (title && apiOf(title)) return inAPI(apiOf(title), name);
  if (isNumber(query)) {
    const api = apis.find(api => api.HasLargeNumbers && numberOf(query) && rowsNamed(api, query).length);
    return api ? inAPI(api, query) : failure(`no format has the value ${query}`);
  }
  const start = loose(query);
  const longer = cards.filter(card => start && (card.names[0].startsWith(start) || loose(card.element.dataset.class ?? "") === start));
  if (longer.length === 1) return { cards: longer, notes: [] };
  const named = byName(query, longer.length === 0);
  if (named.cards.length || named.notes.length) return named;
  const found = [longer, withForeignWord(query)].find(found => found.length);
  if (found) return { cards: found, notes: [] };
  const inDDS = inAPI(apiOf("dds"), query);
  return inDDS.cards.length ? inDDS : failure(`there is no format "${query}"${hintFor(query)}`);
}
