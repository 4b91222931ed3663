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

const { files, rules, texts } = JSON.parse(document.getElementById("data").textContent);
const words = document.getElementById("words");
const fileChoice = document.getElementById("file");
const severities = [...document.querySelectorAll("#filter [type=checkbox]")];
const cards = [...document.querySelectorAll(".rule")].map((element, index) => ({
  element,
  id: element.querySelector("code").textContent.toLowerCase(),
  badge: element.querySelector(".badge").textContent,
  list: element.querySelector(".findings"),
  groups: rules[index],
  matches: [],
}));
let lowerTexts;

const count = (groups) => groups.reduce((sum, group) => sum + group.length, 0);
const number = (value) => value.toLocaleString("en");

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
  button.addEventListener("click", () => show(MORE));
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
  add(about, "span", "place", texts[finding[FILE]] + (finding[LINE] ? `:${finding[LINE]}` : ""));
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

function filter() {
  const wanted = words.value.toLowerCase().split(/\s+/).filter(Boolean).map((word) => {
    lowerTexts ??= texts.map((text) => text.toLowerCase());
    // Files write an identifier with a start that findings leave out.
    const key = word.replace(/^(urn:uuid:|#?_)(?=.)/, "");
    return { word, hits: lowerTexts.map((text) => text.includes(key)) };
  });
  const file = fileChoice.value === "" ? null : Number(fileChoice.value);
  const isChecked = severities.map((box) => box.checked);
  let [shown, total, visible] = [0, 0, 0];
  for (const card of cards) {
    const open = wanted.filter(({ word }) => !card.id.includes(word));
    const passes = (finding) =>
      isChecked[finding[SEVERITY]] &&
      (file === null || finding[FILE] === file) &&
      open.every(({ hits }) => mentions(finding, hits));
    card.matches = card.groups.map((group) => group.filter(passes)).filter((group) => group.length);
    const [some, all] = [count(card.matches), count(card.groups)];
    card.element.querySelector(".count").textContent = share(some, all);
    card.element.hidden = !some;
    card.list.replaceChildren();
    [shown, total] = [shown + some, total + all];
    if (some) visible += 1;
  }
  for (const card of cards) {
    card.element.open = visible <= OPEN_RULES;
    fill(card);
  }
  document.getElementById("status").textContent = !shown
    ? "No finding matches the filter."
    : `${share(shown, total)} ${total === 1 ? "finding" : "findings"}`;
}

function share(some, all) {
  return some === all ? number(all) : `${number(some)} of ${number(all)}`;
}

let timer;
for (const file of files) add(fileChoice, "option", "", texts[file]).value = file;
for (const card of cards) card.element.addEventListener("toggle", () => fill(card));
for (const box of document.querySelectorAll(".box.error, .box.warning")) {
  box.classList.add("chooses");
  box.addEventListener("click", () => {
    fileChoice.value = texts.indexOf(box.querySelector("title").textContent);
    filter();
    document.getElementById("status").scrollIntoView({ block: "center" });
  });
}
for (const control of [fileChoice, ...severities]) control.addEventListener("change", filter);
words.addEventListener("input", () => {
  clearTimeout(timer);
  timer = setTimeout(filter, 120);
});
document.getElementById("filter").hidden = false;
filter();
