// What every form of the dashboard does before it is sent.

// A double click sends it once. The hold ends by itself, since a sending may be stopped or end in a download.
const HOLD_MS = 3000;
const justSent = new Set();
addEventListener("submit", (event) => {
  const form = event.target;
  if (event.defaultPrevented || form.getAttribute("method") !== "post") return;
  if (justSent.has(form)) return event.preventDefault();
  justSent.add(form);
  setTimeout(() => justSent.delete(form), HOLD_MS);
});
addEventListener("pageshow", () => justSent.clear());

addEventListener("change", ({ target }) => {
  // The server refuses too many files before it reads the form, and what was typed would be lost.
  if (target.matches("[data-most-files]")) {
    const { mostFiles, mostBytes, tooMuch } = target.dataset;
    const bytes = [...target.files].reduce((sum, file) => sum + file.size, 0);
    target.setCustomValidity(target.files.length > mostFiles || bytes > mostBytes ? tooMuch : "");
    target.reportValidity();
  }
  // The rest of the form is filled in for what is chosen here.
  if (target.matches("[data-fills-the-form]")) {
    location.replace(`?${new URLSearchParams({ [target.name]: target.value })}`);
  }
});
