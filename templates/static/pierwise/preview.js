// Previews a file as soon as it is chosen, and again at each choice of how to read it. The form keeps the
// file, so that Save can send it again. It keeps each choice too, outside the preview, so that none is lost
// when the mended file is chosen.
const fileField = () => document.querySelector("input[type=file][data-preview]");
const preview = () => document.getElementById("preview");
let latest = 0;

function keepChoice(control) {
  const row = control.closest("[data-rule]");
  const part = (name) => row.querySelector(`[data-part=${name}]`)?.value.trim() ?? "";
  let target = part("value").replaceAll("=", "＝") || "auto"; // the last = parts a text from its meaning
  if (row.dataset.rule === "map") {
    const times = Number(part("times")) > 0 && /^\d{1,9}(\.\d{1,9})?$/.test(part("times")) ? part("times") : "";
    const unit = control.dataset.part === "field" ? "" : `${times} ${part("unit")}`.trim();
    target = unit ? `${part("field")}:${unit}` : part("field");
  }
  const choices = document.getElementById("choices");
  const subject = `${row.dataset.rule} ${row.dataset.subject}`;
  [...choices.children].find((one) => one.dataset.subject === subject)?.remove();
  const choice = Object.assign(document.createElement("input"), { type: "hidden", name: row.dataset.rule });
  choice.value = `${row.dataset.subject}=${target}`;
  choice.dataset.subject = subject;
  choices.append(choice);
}

const pageOf = async (response) => new DOMParser().parseFromString(await response.text(), "text/html");

// Logging in again, in another tab, gives the form a new token.
async function isLoggedIn(form) {
  const response = await fetch(location.href);
  if (response.redirected) return false;
  const token = (await pageOf(response)).querySelector("[name=csrfmiddlewaretoken]");
  form.elements.csrfmiddlewaretoken.value = token.value;
  return true;
}

function say(what) {
  for (const message of document.querySelectorAll("[data-message]")) message.hidden = message.dataset.message !== what;
  document.querySelector("[data-message]:not([hidden])")?.scrollIntoView({ block: "nearest" });
}

function replacePreview(page) {
  const focused = preview().contains(document.activeElement) ? document.activeElement : null;
  preview().replaceChildren(...page.getElementById("preview").children);
  const label = focused?.getAttribute("aria-label");
  const again = [...preview().querySelectorAll("[data-part]")].find((one) => one.getAttribute("aria-label") === label);
  if (again?.matches("input") && focused.value !== focused.defaultValue) again.value = focused.value;
  again?.focus();
}

async function showPreview() {
  const { form } = fileField();
  const asked = ++latest;
  preview().setAttribute("aria-busy", "true");
  preview().querySelector("[name=save]")?.setAttribute("disabled", ""); // until what it would save is shown
  let trouble = "";
  try {
    if (await isLoggedIn(form)) {
      const page = await pageOf(await fetch(location.href, { method: "POST", body: new FormData(form) }));
      if (asked === latest) replacePreview(page);
    } else trouble = "login";
  } catch {
    trouble = "failed";
  }
  if (asked !== latest) return;
  if (trouble) preview().replaceChildren();
  say(trouble);
  preview().removeAttribute("aria-busy");
}

document.addEventListener("change", ({ target }) => {
  const file = fileField();
  if (target === file) {
    const tooLarge = file.files[0]?.size > Number(file.dataset.largest);
    preview().textContent = tooLarge ? file.dataset.tooLarge : file.dataset.preview;
    if (!tooLarge) showPreview();
  } else if (target.matches("[data-part]") && target.isConnected) {
    keepChoice(target);
    showPreview();
  } else if (target.name === "replace" && file.files.length) showPreview();
});
document.addEventListener("click", ({ target }) => {
  if (target.matches("[data-again]")) showPreview();
  if (target !== fileField()) return;
  // Choosing the same file again, once it is mended, must count as a change.
  target.value = "";
  latest++;
  preview().replaceChildren();
  preview().removeAttribute("aria-busy");
});
// Enter after a typed value would save what has not been shown.
document.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.isComposing || !event.target.matches("input[data-part]")) return;
  event.preventDefault();
  event.target.blur();
});
document.addEventListener("submit", async (event) => {
  const form = event.target;
  if (form !== fileField().form || form.dataset.isChecked) return;
  event.preventDefault();
  const loggedIn = await isLoggedIn(form).catch(() => null);
  if (!loggedIn) return say(loggedIn === null ? "failed" : "login");
  if (preview().hasAttribute("aria-busy") || !event.submitter?.isConnected) return;
  form.dataset.isChecked = "yes";
  form.requestSubmit(event.submitter);
  delete form.dataset.isChecked;
});
