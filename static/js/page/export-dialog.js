// Downloads with a progress bar. The file is offered only once it has arrived whole.

import { backend } from "../core/backend.js";
import { all, byId, fieldOf, required, setText } from "../core/dom.js";
import { saveFile } from "../core/files.js";
import { sameInput } from "../core/controller.js";

/** @import { Controller } from "../core/types.d.ts" */

/** @typedef {{ done: number, total: number, queued?: boolean }} Progress */
/** @typedef {Progress | { data: string } | { name: string, type: string, warning: string }} Message */

const exportForm = () => byId("export-form", HTMLFormElement);

function rangeFields() {
  return ["from", "to"].map((name) => fieldOf(exportForm(), name)).filter((field) => field.value.trim());
}

/** @param {string} query */
export function withRange(query) {
  const params = new URLSearchParams(query);
  for (const { name, value } of rangeFields()) params.set(name, value);
  return params;
}

/** @param {string} query */
function withChoices(query) {
  const params = withRange(query);
  const ticked = all("[type=checkbox]:checked", HTMLInputElement, exportForm());
  for (const { name, value } of ticked) params.set(name, value);
  params.set("show", ticked.flatMap(({ name, value }) => (name === "show" ? [value] : [])).join(",") || "caption");
  if (!exportForm().querySelector("[name=show]:not(:checked)")) params.delete("show");
  // A file cannot follow the system's theme, so it takes the one on screen.
  if (!params.has("theme") && matchMedia("(prefers-color-scheme: dark)").matches) params.set("theme", "dark");
  return params;
}

/** @param {Controller} controller */
function startPreview(controller) {
  const image = byId("export-preview", HTMLImageElement);
  function refresh() {
    if (!byId("export").matches(":popover-open")) return;
    let params = withChoices(controller.frame.query);
    for (const name of ["from", "to"]) params.delete(name);
    if (params.get("tour") === "all") params = new URLSearchParams({ tour: "problem", theme: params.get("theme") ?? "" });
    image.src = `export.svg?${params}`;
  }
  image.addEventListener("load", () => byId("export-progress").hidden && byId("export-status").matches(".wrong") && report(""));
  image.addEventListener("error", async () => {
    const response = await fetch(image.src).catch(() => null);
    if (response?.status === 400) report((await response.json()).error.message, null, true);
  });
  byId("export").addEventListener("toggle", refresh);
  for (const box of all("[type=checkbox]", HTMLElement, exportForm())) box.addEventListener("change", refresh);
  controller.on("frame", refresh);
}

/**
 * Says what is wrong with the range, if anything is.
 * @param {string} query
 */
export async function rangeIsSound(query) {
  if (!rangeFields().length) return true;
  const response = await backend.fetch(`internal/embed-frame?${withRange(query)}`).catch(() => null);
  if (response?.status !== 400) return true;
  report((await response.json()).error.message, null, true);
  return false;
}

/** @param {Controller} controller */
export function startExporting(controller) {
  /** @type {AbortController | undefined} */
  let running;
  if (document.getElementById("export-preview")) startPreview(controller);
  startPresets();
  byId("export-cancel").addEventListener("click", () => running?.abort());
  controller.on("frame", ({ frame, before }) => {
    if (frame.query !== before.query && !byId("export-command").hidden) report("");
    if (sameInput(frame, before)) return;
    exportForm().reset();
    if (byId("export-progress").hidden) report("");
  });
  exportForm().addEventListener("submit", async (event) => {
    event.preventDefault();
    running?.abort();
    const { signal } = (running = new AbortController());
    const params = withChoices(controller.frame.query);
    const button = required(event.submitter);
    report("Starting…", { done: 0, total: 0 });
    try {
      const { file, warning } = await download(`internal/${button.getAttribute("formaction")}?${params}`, signal);
      saveFile(file);
      report(warning ? `Saved ${file.name}. ${warning}` : `Saved ${file.name}`, null, Boolean(warning));
    } catch (error) {
      if (signal !== running.signal) return;
      if (signal.aborted) report("Cancelled.");
      else if (error instanceof TypeError) report("The server went away, so nothing was saved.", null, true);
      else if (error instanceof Error && typeof error.cause === "string") offerCommand(error.message, error.cause);
      else report(error instanceof Error ? error.message : String(error), null, true);
    }
    if (byId("export").matches(":popover-open") && document.activeElement?.matches("body, #export-cancel")) {
      button.focus();
    }
  });
}

/**
 * @param {string} message
 * @param {string} command
 */
function offerCommand(message, command) {
  report(message);
  required(byId("export-command").firstElementChild).textContent = command;
  byId("export-command").hidden = false;
}

/**
 * @param {string} message
 * @param {Progress | null} progress
 */
function report(message, progress = null, failed = false) {
  setText(byId("export-status"), message);
  byId("export-command").hidden = true;
  byId("export-status").classList.toggle("wrong", failed);
  // The bar speaks for itself; a live count would flood a screen reader.
  byId("export-status").setAttribute("aria-live", progress?.done ? "off" : "polite");
  byId("export-progress").hidden = !progress;
  const bar = required(byId("export-progress").querySelector("progress"));
  if (progress && progress.done < progress.total) bar.value = progress.done / progress.total;
  else bar.removeAttribute("value");
}

/**
 * @param {string} url
 * @param {AbortSignal} signal
 */
async function download(url, signal) {
  const response = await backend.fetch(url, { signal });
  if (response.status === 400) {
    const { message, command } = (await response.json()).error;
    throw new Error(message, { cause: command });
  }
  const parts = [];
  for await (const line of response.ok ? linesOf(response) : []) {
    /** @type {Message} */
    const message = JSON.parse(line);
    if ("name" in message) return { file: new File(parts, message.name, { type: message.type }), warning: message.warning };
    if ("data" in message) parts.push(new Blob([bytesOf(message.data)]));
    else if (message.queued) report("The server is making other exports. Yours will start when there is room.", message);
    else report(`${message.done.toLocaleString("en")} of ${message.total.toLocaleString("en")} steps`, message);
  }
  throw new Error("The export stopped part-way, so nothing was saved.");
}

/** @param {Response} response */
async function* linesOf(response) {
  const reader = required(response.body).pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = chunk.value.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? "";
    yield* lines;
  }
}

/** @param {string} base64 */
function bytesOf(base64) {
  const text = atob(base64);
  return new Uint8Array(text.length).map((_, place) => text.charCodeAt(place));
}

/** Each preset ticks its choices, and shows as pressed for as long as just those are ticked. */
function startPresets() {
  const presets = all("#export-presets button", HTMLButtonElement);
  const choices = all("[name=show], [name=theme][type=checkbox]", HTMLInputElement, exportForm());
  function showPressed() {
    const ticked = choices.flatMap(({ checked, value }) => (checked ? [value] : [])).join(",");
    for (const preset of presets) preset.setAttribute("aria-pressed", String(preset.value === ticked));
  }
  for (const preset of presets) {
    preset.addEventListener("click", () => {
      for (const choice of choices) choice.checked = preset.value.split(",").includes(choice.value);
      choices[0].dispatchEvent(new Event("change", { bubbles: true }));
    });
  }
  exportForm().addEventListener("change", showPressed);
  exportForm().addEventListener("reset", () => setTimeout(showPressed));
}
