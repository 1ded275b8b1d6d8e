// Drawings and plots are shown as they print, so there is no dark mode. Unfold has one on Ctrl+E, and remembers it.
localStorage.removeItem("adminTheme");
addEventListener(
  "keydown",
  (event) => {
    if ((event.ctrlKey || event.metaKey) && event.key === "e") event.stopImmediatePropagation();
  },
  { capture: true },
);
