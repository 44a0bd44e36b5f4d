// Finds the cards that a query stands for, as the command's explain and list do.

// Names compare by their letters and digits, so every binding's spelling is found. Numbers become decimal.
function squeeze(text) {
  if (/^(0x[\da-f]+|\d+)$/i.test(text)) return String(BigInt(text));
  return text.toUpperCase().replace(/[^A-Z0-9]/g, "");
}

const cards = [...document.querySelectorAll("article")].map(element => {
  const list = key => element.dataset[key].split(" ");
  const names = list("names").map(squeeze);
  return { element, names, tags: list("tags"), kinds: list("kinds"), foreignNames: list("foreignNames"), foreignWords: list("foreignWords") };
});

const apis = JSON.parse(document.getElementById("find").dataset.apis);
const apiOf = word => apis.find(api => api.Titles.includes(word));

// Returns the keys under which another API's name may be listed.
function foreignKeys(text) {
  const bare = part => squeeze(part.replace(/^GL_/i, "").replace(/_(EXT|OES|KHR|ARB|NV|IMG|APPLE|ANGLE|ATI|SGIX|WEBGL)$/i, ""));
  const key = text.split("/").map(bare).join("").replace("REDGREEN", "RG");
  return [key, key.replace(/^(AVPIXFMT|W?GPUTEXTUREFORMAT|TEXTUREFORMAT)/, ""), key.replace(/^AVPIXFMT|LE$/g, "")];
}

const ownKey = word => squeeze(word.replace(/.*::e/, "e"));

// A word is taken in the first of these ways that finds anything.
const ways = [
  (word, isAlone) => card => isAlone && card.element.dataset.value === squeeze(word),
  word => card => card.tags.includes(apiOf(squeeze(word))?.ID),
  word => card => card.names.some(name => name.includes(ownKey(word))) || card.kinds.includes(squeeze(word)),
  word => card => card.names.some(name => name.startsWith(ownKey(word).replace(/^E/, "VKFORMAT"))),
  word => {
    const keys = foreignKeys(word);
    // A word that several names have, as DXT5, stands for all their formats.
    return card => keys.some(key => card.foreignNames.includes(key)) || card.foreignWords.includes(keys[0]);
  },
];

// An API and a number or a name after it count as one word, as "dxgi 28".
function wordsOf(query) {
  const words = query.split(/\s+|(?<!:)[:=](?!:)/).filter(word => squeeze(word));
  const api = apiOf(squeeze(words[0] ?? ""));
  if (!api || words.length !== 2) return words;
  const numbered = api.ID.toUpperCase() + squeeze(words[1]);
  if (/^\d+$/.test(squeeze(words[1]))) return [numbered];
  return api.HasCounterparts && cards.some(ways[2](words[1])) ? words : words.slice(1);
}

function testsFor(query) {
  const words = wordsOf(query);
  return words.map(word => ways.map(way => way(word, words.length === 1)).find(test => cards.some(test)) ?? (() => false));
}
