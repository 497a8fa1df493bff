// Sends the form, and shows the answer: {html}, with {next} while the work goes on, or {errors} by field.

const TYPING_PAUSE = 350;
const POLL_PAUSE = 500;
const words = document.body.dataset;
const latest = new Map(); // by the answer's place; the answer to an earlier request is dropped
let isSubmitted = false; // since the last change; a late preview must not wipe the button's errors

async function ask(address, body) {
  const size = Array.from(body?.values() ?? []).reduce((sum, value) => sum + (value.size ?? value.length), 0);
  if (size > Number(words.limit)) return { errors: { "": words.tooLarge } };
  try {
    const options = { method: body ? "POST" : "GET", body, headers: { Accept: "application/json" } };
    return await (await fetch(address, options)).json();
  } catch {
    return { errors: { "": words.offline } };
  }
}

function clearErrors(within) {
  for (const error of within.querySelectorAll("[data-error]")) error.textContent = "";
  for (const control of within.querySelectorAll("[aria-invalid]")) control.removeAttribute("aria-invalid");
}

function showErrors(form, errors, otherwise, withFocus) {
  const slot = (name) => document.getElementById(`${name}-error`);
  for (const [name, message] of Object.entries(errors)) {
    const error = slot(name) && !slot(name).closest("[hidden]") ? slot(name) : slot(otherwise);
    error.textContent = message;
    error.closest("details")?.setAttribute("open", "");
    error.closest(".field")?.querySelector("[name]:enabled").setAttribute("aria-invalid", "true");
  }
  if (withFocus) {
    form.querySelector("[aria-invalid]")?.focus();
    form.querySelector("[data-error]:not(:empty)").scrollIntoView({ block: "center" });
  }
}

function stop(job) {
  if (job) fetch(job, { method: "DELETE", keepalive: true }).catch(() => {});
}

function forget(place) {
  const { next, button } = latest.get(place) ?? {};
  stop(next);
  button?.removeAttribute("aria-disabled");
  latest.delete(place);
  place.replaceChildren();
  place.removeAttribute("aria-busy");
}

async function send(form, address, place, button) {
  const turn = { button };
  latest.set(place, turn);
  place.setAttribute("aria-busy", "true");
  button?.setAttribute("aria-disabled", "true");
  let answer = await ask(address, formData(form, button));
  while (answer.next && latest.get(place) === turn) {
    turn.next = answer.next;
    place.innerHTML = answer.html;
    await new Promise((resume) => setTimeout(resume, POLL_PAUSE));
    answer = await ask(answer.next);
  }
  if (latest.get(place) !== turn) return stop(answer.next);
  latest.delete(place);
  forget(place);
  button?.removeAttribute("aria-disabled");
  place.innerHTML = answer.html ?? "";
  if (!button && isSubmitted) return;
  clearErrors(form);
  if (answer.errors) showErrors(form, answer.errors, button ? place.id : "source", Boolean(button));
  else if (button) place.scrollIntoView({ block: "nearest" });
}

// Without the fields of a card that has its own button, or that the results do not depend on.
function formData(form, button) {
  const data = new FormData(form);
  for (const card of form.querySelectorAll(button ? "[data-job]" : "[data-no-preview]")) {
    if (!card.contains(button ?? null)) card.querySelectorAll("[name]").forEach(({ name }) => data.delete(name));
  }
  return data;
}

function preview(form) {
  const place = document.getElementById("numbers");
  const sources = form.querySelectorAll("[data-source] [name]:enabled:not([type=checkbox])");
  if (Array.from(sources).some((control) => control.value.trim())) {
    send(form, form.dataset.preview, place);
  } else {
    forget(place);
    if (!isSubmitted) clearErrors(form);
  }
}

export function watchForm(form) {
  let pause;
  form.addEventListener("input", ({ target }) => {
    isSubmitted = false;
    clearErrors(target.closest(".field") ?? target);
    // Files made from other input must not stay on offer.
    (target.closest("[data-job]") ?? form).querySelectorAll(".answer:not(#numbers)").forEach(forget);
    if (form.dataset.preview && !target.closest("[data-no-preview]")) {
      clearTimeout(pause);
      pause = setTimeout(preview, TYPING_PAUSE, form);
    }
  });
  // Enter in a field means the button of its own card, not the form's first.
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !event.target.matches(".job input:not([type=file])")) return;
    event.preventDefault();
    event.target.closest(".job").querySelector("[data-into]")?.click();
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const button = event.submitter;
    if (button.hasAttribute("aria-disabled")) return;
    isSubmitted = true;
    send(form, button.formAction, document.getElementById(button.dataset.into), button);
  });
  form.addEventListener("click", ({ target }) => target.matches(".stop") && forget(target.previousElementSibling));
  addEventListener("pagehide", () => latest.forEach((_, place) => forget(place)));
  if (form.dataset.preview) preview(form);
}
