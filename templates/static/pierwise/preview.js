// Previews a file as soon as it is chosen. The form keeps the file, so that Save can send it again.
document.addEventListener("change", async ({ target }) => {
  if (!target.matches("input[type=file][data-preview]")) return;
  const shown = document.getElementById("preview");
  const tooLarge = target.files[0]?.size > Number(target.dataset.largest);
  shown.textContent = tooLarge ? target.dataset.tooLarge : target.dataset.preview;
  if (tooLarge) return;
  try {
    const response = await fetch(location.href, { method: "POST", body: new FormData(target.form) });
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    shown.replaceChildren(...page.getElementById("preview").children);
  } catch {
    shown.textContent = target.dataset.failed;
  }
});
// Choosing the same file again, once it is mended, must count as a change.
document.addEventListener("click", ({ target }) => {
  if (!target.matches("input[type=file][data-preview]")) return;
  target.value = "";
  document.getElementById("preview").replaceChildren();
});
