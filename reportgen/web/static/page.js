import { watchDrops } from "./drops.js";
import { remember } from "./memory.js";
import { watchForm } from "./sending.js";
import { watchPages } from "./viewer.js";

function showMode(form) {
  for (const pane of form.querySelectorAll("[data-mode]")) {
    pane.hidden = pane.disabled = pane.dataset.mode !== form.elements.mode.value;
  }
}

const form = document.querySelector("main > form");
if (form) {
  remember(form);
  if (form.elements.mode) {
    showMode(form);
    form.addEventListener("input", () => showMode(form));
  }
  watchDrops(form);
  watchForm(form);
  watchPages(form, document.querySelector("#viewer"));
}
