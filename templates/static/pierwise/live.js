// Keeps the element #live up to date for as long as the server marks it data-busy.
async function refreshLive() {
  const shown = document.getElementById("live");
  if (!shown?.hasAttribute("data-busy")) return;
  if (!document.hidden) {
    try {
      const response = await fetch(location.href);
      const page = new DOMParser().parseFromString(await response.text(), "text/html");
      const fresh = page.getElementById("live");
      if (response.redirected || response.status === 404) location.reload();
      else if (fresh) shown.replaceWith(fresh);
    } catch {
      // The server may be restarting: the next round tries again.
    }
  }
  setTimeout(refreshLive, 1500);
}
setTimeout(refreshLive, 1500);
