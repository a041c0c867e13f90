"use strict";
// Sorts, filters and pages the table of runs. Only one page is ever in the document, so any number of runs is quick.
const PAGE = 200;
const runs = JSON.parse(document.getElementById("data").textContent);
const headings = [...document.querySelectorAll("#runs th")];
const controls = document.getElementById("controls");
const filter = controls.querySelector("input");
const [previous, next] = controls.querySelectorAll("button");
let shown = runs;
let first = 0;

function spelt(cell, column) {
  if (typeof cell !== "number" || Number.isInteger(cell)) return cell ?? "";
  return Number(cell.toPrecision(headings[column].textContent === "seconds" ? 3 : 10));
}

function draw() {
  const rows = shown.slice(first, first + PAGE).map((run) => {
    const row = document.createElement("tr");
    run.forEach((cell, column) => {
      Object.assign(row.insertCell(), { textContent: spelt(cell, column), className: headings[column].className });
    });
    return row;
  });
  document.querySelector("#runs tbody").replaceChildren(...rows);
  controls.querySelector("output").textContent =
    rows.length ? `${first + 1} to ${first + rows.length} of ${shown.length}` : "No run matches";
  previous.disabled = first === 0;
  next.disabled = first + PAGE >= shown.length;
}

function select() {
  const words = filter.value.toLowerCase().split(/\s+/).filter(Boolean);
  const has = (run, word) => run.some((cell) => typeof cell === "string" && cell.toLowerCase().includes(word));
  shown = runs.filter((run) => words.every((word) => has(run, word)));
  first = 0;
  draw();
}

headings.forEach((heading, column) => {
  const button = document.createElement("button");
  button.append(...heading.childNodes);
  heading.append(button);
  heading.onclick = () => {
    const way = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    headings.forEach((other) => other.removeAttribute("aria-sort"));
    heading.setAttribute("aria-sort", way > 0 ? "ascending" : "descending");
    runs.sort(({ [column]: a }, { [column]: b }) => (a === null) - (b === null) || way * ((a > b) - (a < b)));
    select();
  };
});
filter.oninput = select;
previous.onclick = () => { first -= PAGE; draw(); };
next.onclick = () => { first += PAGE; draw(); };
controls.hidden = false;
draw();
