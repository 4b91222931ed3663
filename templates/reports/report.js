"use strict";
// Text from files reaches the page through textContent only.
//
// `rules` has an entry for each rule on the page: groups of findings with one cause. A finding is
// an array of numbers: the fields below, then three for each of its lines (the distance from its
// own line, flags, the text). FILE to PROPERTY and a line's text are positions in `texts`.
const [SEVERITY, LINE, FILE, MESSAGE, CLASS, NAME, OBJECT, PROPERTY, LINES] = Array(9).keys();
const [MARKED, AFTER_GAP] = [1, 2];
const OWN_IDENTIFIER = "\0";
const [FIRST_REPEATS, FIRST_GROUPS, MORE, OPEN_RULES] = [2, 10, 50, 5];
const MOST_PRINTED_WITH_LINES = 500;
const NO_FILTER = { words: "", file: "", hidden: [] };

const { files, rules, texts } = JSON.parse(document.getElementById("data").textContent);
const bar = document.getElementById("filter");
const words = document.getElementById("words");
const fileChoice = document.getElementById("file");
const severities = [...document.querySelectorAll("#filter [type=checkbox]")];
const clear = document.getElementById("clear");
const statusLine = document.getElementById("status");
const cards = [...document.querySelectorAll(".rule")].map((element, index) => ({
  element,
  id: element.querySelector("code").textContent.toLowerCase(),
  badge: element.querySelector(".badge").textContent,
  list: element.querySelector(".findings"),
  groups: rules[index],
  matches: [],
}));
// A report that is written again and reloaded may number its files in another way.
const pageKey = JSON.stringify(files.map((file) => [file, texts[file]]));
let lowerTexts, timer;

const count = (groups) => groups.reduce((sum, group) => sum + group.length, 0);
const number = (value) => value.toLocaleString("en");
const placeOf = (finding) => texts[finding[FILE]] + (finding[LINE] ? `:${finding[LINE]}` : "");

function add(parent, tag, className, text = "") {
  const element = parent.appendChild(document.createElement(tag));
  element.className = className;
  element.textContent = text;
  return element;
}

function addSome(parent, items, first, addOne, label) {
  const list = add(parent, "div", "");
  const button = add(parent, "button", "");
  let shown = 0;
  const show = (amount) => {
    items.slice(shown, (shown += amount)).forEach((item) => addOne(list, item));
    if (shown < items.length) button.textContent = label(items.slice(shown));
    else button.remove();
  };
  button.addEventListener("click", () => {
    const last = list.lastChild;
    show(MORE);
    // The button has moved out of sight, or is gone.
    last.nextSibling.tabIndex = -1;
    last.nextSibling.focus({ preventScroll: true });
  });
  show(items.length === first + 1 ? items.length : first);
}

function addLines(parent, finding) {
  const lines = add(parent, "div", "lines");
  lines.style.setProperty("--digits", String(finding[LINE] + finding.at(-3)).length);
  let previous;
  for (let at = LINES; at < finding.length; at += 3) {
    const [distance, flags, text] = finding.slice(at, at + 3);
    if (flags & AFTER_GAP) add(lines, "div", "line").dataset.number = "\u22ee";
    const line = add(lines, "div", flags & MARKED ? "line marked" : "line");
    line.dataset.number = distance === previous ? "" : finding[LINE] + distance;
    add(line, "span", "", texts[text].replace(OWN_IDENTIFIER, () => texts[finding[OBJECT]]));
    previous = distance;
  }
}

function addFinding(parent, finding, card) {
  const { name: severity, value: noun } = severities[finding[SEVERITY]];
  const element = add(parent, "article", `finding ${severity}`);
  const message = add(element, "p", "");
  if (noun !== card.badge) add(message, "span", "badge", noun);
  add(message, "span", "message", texts[finding[MESSAGE]]);
  const about = add(element, "p", "about");
  add(about, "span", "place", placeOf(finding));
  for (const [field, tag, name] of [[CLASS, "span", ""], [NAME, "span", "name"], [OBJECT, "code", ""]]) {
    if (texts[finding[field]]) add(about, tag, name, texts[finding[field]]);
  }
  if (finding.length > LINES) addLines(element, finding);
}

function fill(card) {
  if (!card.element.open || card.list.firstChild) return;
  const addGroup = (parent, group) =>
    addSome(
      add(parent, "div", "repeats"),
      group,
      FIRST_REPEATS,
      (list, finding) => addFinding(list, finding, card),
      (rest) => `Show more like this (${number(rest.length)} left)`,
    );
  const label = (rest) => `Show other findings of this rule (${number(count(rest))} left)`;
  addSome(card.list, card.matches, FIRST_GROUPS, addGroup, label);
}

function mentions(finding, hits) {
  for (let field = FILE; field <= PROPERTY; field++) if (hits[finding[field]]) return true;
  return false;
}

function matcher(choice) {
  const wanted = choice.words.toLowerCase().split(/\s+/).filter(Boolean).map((word) => {
    lowerTexts ??= texts.map((text) => text.toLowerCase());
    // Files write an identifier with a start that findings leave out.
    const key = word.replace(/^(urn:uuid:|#?_)(?=.)/, "");
    return { word, hits: lowerTexts.map((text) => text.includes(key)) };
  });
  return (finding, card) =>
    (choice.file === "" || finding[FILE] === Number(choice.file)) &&
    wanted.every(({ word, hits }) => mentions(finding, hits) || card.id.includes(word));
}

function filter(choice) {
  const matches = matcher(choice);
  const bySeverity = severities.map(() => 0);
  for (const card of cards) {
    const passes = (finding) => {
      if (!matches(finding, card)) return false;
      bySeverity[finding[SEVERITY]] += 1;
      return !choice.hidden.includes(finding[SEVERITY]);
    };
    card.matches = card.groups.map((group) => group.filter(passes)).filter((group) => group.length);
    card.element.querySelector(".count").textContent = share(count(card.matches), count(card.groups));
    card.element.hidden = !card.matches.length;
    card.list.replaceChildren();
  }
  const visible = cards.filter((card) => card.matches.length).length;
  for (const card of cards) {
    card.element.open = visible <= OPEN_RULES;
    fill(card);
  }
  severities.forEach((box, at) => (box.nextElementSibling.textContent = number(bySeverity[at])));
  clear.disabled = !choice.words && !choice.file && !choice.hidden.length;
  statusLine.textContent = statusOf(choice);
}

// It names the filter, since a printed page has no controls.
function statusOf(choice) {
  const [shown, total] = ["matches", "groups"].map((key) => count(cards.flatMap((card) => card[key])));
  const findings = shown ? `${share(shown, total)} finding${total === 1 ? "" : "s"}` : "No findings";
  const hidden = choice.hidden.map((at) => `${severities[at].value}s`).join(" and ");
  return [
    findings,
    choice.file && ` in ${texts[choice.file]}`,
    choice.words.trim() && ` with "${choice.words.trim()}"`,
    hidden && `, without ${hidden}`,
  ].join("");
}

function share(some, all) {
  return some === all ? number(all) : `${number(some)} of ${number(all)}`;
}

// The filter is kept in the history entry, so that Back and Reload restore controls and list alike.
function restore() {
  const choice = history.state?.page === pageKey ? history.state : NO_FILTER;
  clearTimeout(timer);
  words.value = choice.words;
  fileChoice.value = choice.file;
  severities.forEach((box, at) => (box.checked = !choice.hidden.includes(at)));
  filter(choice);
}

function jumpTo(choice) {
  history.pushState({ ...choice, page: pageKey }, "");
  restore();
  revealMatches();
}

function followControls() {
  const hidden = [...severities.keys()].filter((at) => !severities[at].checked);
  const choice = { words: words.value, file: fileChoice.value, hidden, page: pageKey };
  history.replaceState(choice, "");
  filter(choice);
  revealMatches();
}

function revealMatches() {
  const { top } = statusLine.getBoundingClientRect();
  if (top < bar.offsetHeight || top > innerHeight * 0.75) scrollBy(0, top - bar.offsetHeight);
}

// Browsers leave the focus under the pinned bar, or partly outside the drawing's frame.
function revealFocus() {
  const focused = document.querySelector("main :focus");
  if (!focused || bar.contains(focused)) return;
  focused.scrollIntoView({ block: "nearest", inline: "nearest" });
  const isAfterBar = bar.compareDocumentPosition(focused) & Node.DOCUMENT_POSITION_FOLLOWING;
  const edge = isAfterBar ? Math.max(bar.getBoundingClientRect().bottom, 0) : 0;
  const { top } = focused.getBoundingClientRect();
  if (top < edge) scrollBy(0, top - edge - 8);
}

function makeButton(box) {
  const file = texts.indexOf(box.querySelector("title").textContent);
  if (!files.includes(file)) return;
  const choose = () => {
    jumpTo({ ...NO_FILTER, file: String(file) });
    statusLine.focus({ preventScroll: true });
  };
  box.setAttribute("role", "button");
  box.setAttribute("tabindex", "0");
  box.addEventListener("click", choose);
  box.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    choose();
  });
}

function oneLine(finding) {
  const subject = [CLASS, NAME, OBJECT].map((field) => texts[finding[field]]).filter(Boolean);
  const parts = [placeOf(finding), severities[finding[SEVERITY]].value, subject.join(" ")];
  return [...parts, texts[finding[MESSAGE]]].filter(Boolean).join(": ");
}

// Paper gets a list of its own, so that the screen stays as it is.
function preparePrint() {
  const hasLines = count(cards.flatMap((card) => card.matches)) <= MOST_PRINTED_WITH_LINES;
  const lists = cards.map((card) => {
    const list = add(card.element, "div", "printed repeats");
    const findings = card.matches.flat();
    if (hasLines) findings.forEach((finding) => addFinding(list, finding, card));
    else add(list, "div", "listing", findings.map(oneLine).join("\n"));
    return list;
  });
  const closed = [...document.querySelectorAll("details:not([open])")];
  closed.forEach((details) => (details.open = true));
  const undo = () => {
    lists.forEach((list) => list.remove());
    closed.forEach((details) => (details.open = false));
  };
  addEventListener("afterprint", undo, { once: true });
}

for (const file of files) add(fileChoice, "option", "", texts[file]).value = file;
for (const card of cards) card.element.addEventListener("toggle", () => fill(card));
document.querySelectorAll(".box:not(.missing)").forEach(makeButton);
for (const control of [fileChoice, ...severities]) control.addEventListener("change", followControls);
words.addEventListener("input", () => {
  clearTimeout(timer);
  timer = setTimeout(followControls, 120);
});
clear.addEventListener("click", () => {
  jumpTo(NO_FILTER);
  words.focus({ preventScroll: true });
});
addEventListener("popstate", restore);
addEventListener("keydown", (event) => event.key === "Tab" && requestAnimationFrame(revealFocus));
addEventListener("beforeprint", preparePrint);
bar.hidden = false;
restore();
