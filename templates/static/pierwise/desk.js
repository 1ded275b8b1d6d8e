// A member's page. htmx fetches the result; this shows a shape's own fields, and fills in a retrofit.
const outcome = document.getElementById("what-if");
const form = outcome.closest("form");
const MATERIALS = ["cfrp_modulus_mpa", "cfrp_strength_mpa"]; // the options were designed with these

function showShape() {
  const shape = form.elements.shape?.value || "rectangular";
  for (const part of form.querySelectorAll("[data-shapes]")) {
    const applies = part.dataset.shapes.split(" ").includes(shape);
    part.style.display = applies ? "" : "none";
    for (const field of part.querySelectorAll("input, select")) field.disabled = !applies;
  }
}
showShape();

let edits = 0;
let editsSent = 0;
let waitingButton = null; // "Use this design", until the result is that of the fields

function fillRetrofit(design) {
  for (const field of form.querySelectorAll("[data-retrofit] :is(input, select)")) {
    if (!MATERIALS.includes(field.name)) field.value = "";
  }
  for (const [name, value] of Object.entries(design)) {
    form.elements[name].value = value;
    form.elements[name].closest("details").open = true;
  }
}

function settle() {
  if (editsSent !== edits) return;
  outcome.removeAttribute("aria-busy");
  const button = waitingButton;
  waitingButton = null;
  if (button) setTimeout(() => form.requestSubmit(button));
}

function fail() {
  outcome.textContent = outcome.dataset.failed;
  settle();
}

form.addEventListener("input", () => {
  showShape();
  edits += 1;
  outcome.setAttribute("aria-busy", "true");
});
form.addEventListener("click", ({ target }) => {
  if (target.matches("#what-if a[href^='#']")) document.querySelector(target.hash)?.closest("details").setAttribute("open", "");
  if (!target.dataset.fields) return;
  fillRetrofit(JSON.parse(target.dataset.fields));
  outcome.scrollTop = 0; // where the verdict is
  form.dispatchEvent(new Event("input"));
});
// With no retrofit in the fields, the design is the one that the result shows.
form.addEventListener("submit", (event) => {
  if (event.submitter?.name !== "_design") return;
  if (outcome.hasAttribute("aria-busy")) {
    event.preventDefault();
    waitingButton = event.submitter;
    return;
  }
  const shown = outcome.querySelector("[data-design]");
  if (shown) fillRetrofit(JSON.parse(shown.dataset.design));
});
// Enter in a field would save the design.
form.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && !event.isComposing && event.target.matches("input")) event.preventDefault();
});

// A result that is not that of the fields must never stay on show.
outcome.addEventListener("htmx:beforeRequest", () => (editsSent = edits));
outcome.addEventListener("htmx:beforeSwap", ({ detail }) => {
  if (!detail.xhr.responseURL.endsWith(outcome.getAttribute("hx-post"))) {
    detail.shouldSwap = false; // the login page
    fail();
  }
});
outcome.addEventListener("htmx:afterSwap", settle);
outcome.addEventListener("htmx:responseError", fail);
outcome.addEventListener("htmx:sendError", fail);
