// Each of answers has what the command's explain gives for a query.
document.body.hidden = true; // or each query would lay out the page
for (const { Query, Formats, Notes, Error } of answers) {
  type(element("search"), Query);
  const found = [...element("formats").children].filter(card => !card.hidden).map(card => card.id);
  const said = element("answer").textContent;
  expect(Query, found.slice(0, Formats.length), Formats);
  if (!Error) expect(Query, said, Notes.join("\n"));
  // Where the command finds nothing, the page may still list formats that have all the words.
  if (Error && (!found.length || Error.includes("has no counterpart"))) expect(Query, said.split("\n")[0], Error);
}
