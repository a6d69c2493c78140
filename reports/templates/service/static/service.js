// Comforts only: every page works without this file.
"use strict";

const POLL_MILLISECONDS = 1500;
let typing = false;
document.addEventListener("input", () => (typing = true));

// A `data-live` element is kept fresh for as long as the server still marks it so.
async function follow(region) {
  await new Promise((wake) => setTimeout(wake, POLL_MILLISECONDS));
  if (document.hidden || !region.isConnected) return follow(region);
  let response;
  try {
    response = await fetch(location.href);
    if (response.status === 429 || response.status >= 500) return follow(region);
  } catch {
    return follow(region); // the server is restarting
  }
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const fresh = page.getElementById(region.id);
  if (!fresh) return;
  const finished = !fresh.hasAttribute("data-live");
  if (finished && region.dataset.live === "reload" && !typing) return location.reload();
  if (fresh.innerHTML !== region.innerHTML) {
    const stops = () => [...region.querySelectorAll("a, button")];
    const focused = stops().indexOf(document.activeElement);
    region.replaceChildren(...fresh.childNodes);
    stops()[focused]?.focus({ preventScroll: true });
  }
  if (!finished) follow(region);
}
document.querySelectorAll("[data-live]").forEach(follow);

for (const input of document.querySelectorAll("[data-limit]")) {
  input.addEventListener("change", () => {
    const size = [...input.files].reduce((sum, file) => sum + file.size, 0);
    input.setCustomValidity(size > input.dataset.limit * 2 ** 20 ? input.dataset.tooLarge : "");
    input.reportValidity();
  });
}

for (const select of document.querySelectorAll("[data-zone]")) {
  const own = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if ([...select.options].some((option) => option.value === own)) select.value = own;
}

for (const input of document.querySelectorAll("[data-select]")) {
  input.addEventListener("focus", () => input.select());
}

for (const button of document.querySelectorAll("[data-back]")) {
  button.hidden = history.length < 2;
  button.addEventListener("click", () => history.back());
}

// A click on a line of code brings the form for a comment to it.
const comment = document.getElementById("comment");
for (const file of comment ? document.querySelectorAll("[data-path]") : []) {
  file.addEventListener("click", (event) => {
    const line = event.target.closest(".line");
    if (!line || !getSelection().isCollapsed) return;
    const fields = comment.elements;
    fields.path.value = file.dataset.path;
    fields.line.value = line.dataset.number;
    if (fields.cell) fields.cell.value = line.dataset.cell ?? "";
    line.after(comment);
    fields.text.focus();
  });
}

// A passage of similar work is shown in both programs at once.
for (const link of document.querySelectorAll("[data-passage]")) {
  link.addEventListener("click", (event) => {
    event.preventDefault();
    for (const side of "ba") {
      document.getElementById(side + link.dataset.passage)?.scrollIntoView({ container: "nearest" });
    }
  });
}
