// Ranks the cards for a query: first what the command's explain finds, and then what its list does.

// An API and a number after it count as one word, as "dxgi 28".
function wordsOf(query) {
  const words = [];
  for (const word of query.split(/\s+/)) {
    words.push(isNumber(word) && apiOf(words.at(-1) ?? "") ? `${words.pop()} ${word}` : word);
  }
  return words;
}

// A word is an API with counterparts, a part of names, or a kind. Failing those, it is explained.
function withWord(word) {
  const key = squeeze(word);
  const api = withCounterparts.find(api => api === apiOf(word));
  const fits = card => (api ? card.tags.includes(api.ID) : card.names.some(name => ("VKFORMAT" + name).includes(key)) || card.kinds.includes(key));
  const found = key && !word.includes(" ") ? cards.filter(fits) : [];
  return found.length ? { cards: found, notes: [] } : explain(word);
}

function search(typed) {
  const query = typed.trim();
  if (!query) return { cards, notes: [] };
  const first = explain(query);
  const answers = isNumber(query) ? [first] : wordsOf(query).map(withWord);
  const others = cards.filter(card => answers.every(answer => answer.cards.includes(card)));
  if (first.cards.length || !others.length) return { cards: [...new Set([...first.cards, ...others])], notes: first.notes };
  // If the query is a name without a counterpart, cards that merely have its letters must not pass for one.
  const warnings = first.notes.filter(note => note.includes("has no counterpart"));
  return { cards: others, notes: [...warnings, ...answers.flatMap(answer => answer.notes)] };
}
