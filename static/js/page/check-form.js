// Sends a listing to be checked, whether it is pasted into the form or anywhere on the page.

import { backend } from "../core/backend.js";
import { commandOf } from "../core/commands.js";
import { byId, fieldOf, ofKind } from "../core/dom.js";
import { Verb } from "../core/names.js";
import { patch } from "../picture/patch.js";

/** @import { Controller } from "../core/types.d.ts" */

// A browser takes seconds to lay out a megabyte in a text field, so a longer listing is kept as a file.
const LONGEST_EDITABLE = 500_000;

/** @param {Controller} controller */
export function startChecking(controller) {
  const [dialog, form, status] = [byId("check"), byId("check-form", HTMLFormElement), byId("check-status")];
  const [text, file] = [ofKind(fieldOf(form, "listing"), HTMLTextAreaElement), ofKind(fieldOf(form, "file"), HTMLInputElement)];
  /** @type {AbortController | undefined} */
  let running;
  const marked = byId("check-marked");
  /** The lines that clicks have left out, or made rows. */
  let choices = new URLSearchParams();

  dialog.addEventListener("beforetoggle", (event) => {
    if (event.newState !== "open") return;
    for (const name of ["m", "k"]) fieldOf(form, name).value = fieldOf(byId("input", HTMLFormElement), name).value;
    fieldOf(form, "theme").value = controller.frame.modes.theme;
    if (!marked.firstChild) status.textContent = "";
  });
  // Left to itself, the menu would stay open under the form.
  byId("check-opener").addEventListener("click", (event) => {
    event.preventDefault();
    byId("examples").hidePopover();
    dialog.showPopover();
  });
  function forgetReading() {
    marked.replaceChildren();
    choices = new URLSearchParams();
  }

  text.addEventListener("input", () => {
    file.value = "";
    forgetReading();
  });
  file.addEventListener("change", () => {
    text.value = "";
    forgetReading();
  });
  marked.addEventListener("click", ({ target }) => {
    if (target !== document.getElementById("check-edit")) return;
    marked.replaceChildren();
    text.focus();
  });
  fieldOf(form, "m").addEventListener("keydown", (event) => {
    if (!(event instanceof KeyboardEvent) || event.key !== "Enter" || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    form.requestSubmit();
  });

  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    running?.abort();
    const { signal } = (running = new AbortController());
    const change = event.submitter?.matches("[name=change]") ? ofKind(event.submitter, HTMLButtonElement).value : "";
    // A click that settles a refusal shows the verdict. Any other click is one of several.
    const staysOpen = change && !status.textContent;
    for (const [name, value] of new URLSearchParams(change)) {
      if (form.elements.namedItem(name)) fieldOf(form, name).value = value;
      else choices.set(name, value);
    }
    form.ariaBusy = "true";
    try {
      const answer = await checked(form, file.files?.[0] ?? new Blob([text.value]), choices, signal);
      patch(marked, answer.marked ?? "");
      status.textContent = answer.error?.message ?? "";
      if (answer.query) {
        if (!staysOpen) dialog.hidePopover();
        controller.command(commandOf(Verb.INPUT, answer.query));
      } else if (!change) marked.querySelector("[data-role='in doubt']")?.scrollIntoView({ block: "nearest" });
    } catch (error) {
      if (signal.aborted) return;
      status.textContent = ofKind(error, Error).message;
    }
    form.ariaBusy = "false";
  });

  /** @param {string | FileList} listing */
  function take(listing) {
    if (typeof listing !== "string") [file.files, text.value] = [listing, ""];
    else if (listing.length > LONGEST_EDITABLE) [file.files, text.value] = [asFile(listing), ""];
    else [file.value, text.value] = ["", listing];
    forgetReading();
    if (!dialog.matches(":popover-open")) dialog.showPopover();
    form.requestSubmit();
  }
  document.addEventListener("paste", (event) => {
    const pasted = event.clipboardData?.getData("text");
    if (!pasted?.trim()) return;
    const replacesListing = event.target === text && text.selectionStart === 0 && text.selectionEnd === text.value.length;
    if (inField(event) && !(replacesListing && pasted.length > LONGEST_EDITABLE)) return;
    event.preventDefault();
    take(pasted);
  });
  document.addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files") || !inField(event)) event.preventDefault();
  });
  // Dragging a link or a selection within the page is no listing.
  let fromHere = false;
  document.addEventListener("dragstart", () => (fromHere = true));
  document.addEventListener("dragend", () => (fromHere = false));
  document.addEventListener("drop", (event) => {
    const data = event.dataTransfer;
    if (!data || (!data.files.length && inField(event))) return;
    event.preventDefault();
    if (!fromHere) take(data.files.length ? data.files : data.getData("text"));
  });
}

/** @param {string} listing */
function asFile(listing) {
  const holder = new DataTransfer();
  holder.items.add(new File([listing], "pasted text"));
  return holder.files;
}

/** @param {Event} event */
const inField = ({ target }) => target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;

/**
 * The server's answer: the query of the view that shows the listing, or an error; and its marked lines.
 * @param {HTMLFormElement} form
 * @param {Blob} listing
 * @param {URLSearchParams} choices
 * @param {AbortSignal} signal
 * @returns {Promise<{ query?: string, error?: { message: string }, marked?: string }>}
 */
async function checked(form, listing, choices, signal) {
  const { megabytes } = form.dataset;
  if (listing.size > Number(megabytes) * 1e6) {
    throw new Error(`The page takes at most ${megabytes} MB. Use pebblewalk check, which has no limit and gives a link to this page.`);
  }
  const body = new FormData(form);
  body.delete("listing");
  for (const [name, value] of choices) body.set(name, value);
  body.set("file", listing, "listing");
  const response = await backend.fetch("internal/check", { method: "POST", body, signal }).catch(() => {
    throw new Error("That could not be sent. Is the server running, and the file unchanged since it was chosen?");
  });
  if (response.ok || response.status === 400) return response.json();
  throw new Error(`The server answered ${response.status}.`);
}
