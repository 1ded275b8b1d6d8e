// Previews a file as soon as it is chosen, and again whenever a column is mapped. The form keeps the file,
// so that Save can send it again.
let latest = 0;
document.addEventListener("change", async ({ target }) => {
  const file = target.form?.querySelector("input[type=file][data-preview]");
  if (!file || !(target === file || target.closest(".mapping"))) return;
  const shown = document.getElementById("preview");
  if (target === file) {
    const tooLarge = file.files[0]?.size > Number(file.dataset.largest);
    shown.textContent = tooLarge ? file.dataset.tooLarge : file.dataset.preview;
    if (tooLarge) return;
  } else if (target.name === "field") {
    target.closest("tr").querySelector("[name=unit]").value = "";
  }
  const asked = ++latest;
  const body = new FormData(file.form);
  shown.setAttribute("aria-busy", "true");
  shown.querySelector("[name=save]")?.setAttribute("disabled", ""); // until what it would save is shown
  try {
    const response = await fetch(location.href, { method: "POST", body });
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    if (asked !== latest) return;
    shown.replaceChildren(...page.getElementById("preview").children);
    const label = target.getAttribute("aria-label");
    [...shown.querySelectorAll("select")].find((one) => one.getAttribute("aria-label") === label)?.focus();
  } catch {
    shown.textContent = file.dataset.failed;
  }
  shown.removeAttribute("aria-busy");
});
// Choosing the same file again, once it is mended, must count as a change.
document.addEventListener("click", ({ target }) => {
  if (!target.matches("input[type=file][data-preview]")) return;
  target.value = "";
  document.getElementById("preview").replaceChildren();
});
