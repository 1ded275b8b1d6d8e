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

form.addEventListener("input", () => {
  showShape();
  outcome.setAttribute("aria-busy", "true");
});
form.addEventListener("click", ({ target }) => {
  if (target.matches("#what-if a[href^='#']")) document.querySelector(target.hash)?.closest("details").setAttribute("open", "");
  if (!target.dataset.fields) return;
  for (const field of form.querySelectorAll("[data-retrofit] :is(input, select)")) {
    if (!MATERIALS.includes(field.name)) field.value = "";
  }
  for (const [name, value] of Object.entries(JSON.parse(target.dataset.fields))) {
    form.elements[name].value = value;
    form.elements[name].closest("details").open = true;
  }
  form.dispatchEvent(new Event("input"));
});
// Enter in a field would save the design.
form.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && !event.isComposing && event.target.matches("input")) event.preventDefault();
});

// A result that is not that of the fields must never stay on show.
outcome.addEventListener("htmx:beforeSwap", ({ detail }) => {
  if (!detail.xhr.responseURL.endsWith(outcome.getAttribute("hx-post"))) {
    detail.shouldSwap = false; // the login page
    outcome.textContent = outcome.dataset.failed;
  }
});
outcome.addEventListener("htmx:afterSwap", () => outcome.removeAttribute("aria-busy"));
for (const failure of ["htmx:responseError", "htmx:sendError"]) {
  outcome.addEventListener(failure, () => (outcome.textContent = outcome.dataset.failed));
}
