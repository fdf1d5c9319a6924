// The form in which a lecturer makes a lesson. The browser keeps the draft, and the app checks it.

import { addressOf, backend } from "../core/backend.js";
import { copyText } from "../core/clipboard.js";
import { all, byId, ofKind, required } from "../core/dom.js";
import { saveFile } from "../core/files.js";

/** @import { Controller } from "../core/types.d.ts" */
/** @typedef {{ link: string } & Record<string, string | number | boolean>} Scene */
/** @typedef {{ title: string, scene: Scene[] }} Draft */

const STORED = "pebblewalk-lesson-draft-1";
const NOT_IN_A_SCENE = ["lesson", "tour", "scene", "present", "theme", "score", "seen", "pick", "guess"];

/**
 * @param {Controller} controller
 * @param {(query: string) => void} followLink
 */
export function startLessonEditor(controller, followLink) {
  const [dialog, list, status] = [byId("lesson"), byId("lesson-scenes"), byId("lesson-status")];
  const [title, file] = [byId("lesson-title", HTMLInputElement), byId("lesson-file", HTMLInputElement)];
  const shownLesson = () => new URLSearchParams(controller.frame.query).get("lesson");
  /** @type {Draft} */
  let draft = { title: "", scene: [] };

  function keep() {
    try {
      localStorage.setItem(STORED, JSON.stringify(draft));
    } catch {
      say("This browser cannot keep the draft, so save the file before you leave.", true);
    }
  }

  /** @type {(message: string, wrong?: boolean) => void} */
  function say(message, wrong = false) {
    status.textContent = message;
    status.className = wrong ? "wrong" : "hint";
  }

  function show() {
    title.value = draft.title;
    list.replaceChildren(...draft.scene.map(itemFor));
  }

  /** @param {Scene} scene */
  function itemFor(scene) {
    const item = ofKind(required(byId("lesson-scene", HTMLTemplateElement).content.firstElementChild).cloneNode(true), HTMLElement);
    required(item.querySelector(".scene-link")).textContent = [...new URLSearchParams(scene.link)].map((pair) => pair.join(" = ")).join(" · ");
    for (const field of [...all("input", HTMLInputElement, item), ...all("textarea", HTMLTextAreaElement, item)]) {
      const checkbox = field instanceof HTMLInputElement && field.type === "checkbox" ? field : null;
      if (checkbox) checkbox.checked = Boolean(scene[field.name]);
      else field.value = String(scene[field.name] || "");
      field.addEventListener("input", () => {
        scene[field.name] = checkbox ? checkbox.checked : field.type === "number" ? Number(field.value) : field.value;
        keep();
      });
    }
    for (const button of all("button", HTMLButtonElement, item)) button.addEventListener("click", () => act(button.value, scene));
    return item;
  }

  /** @type {(action: string, scene: Scene) => void} */
  function act(action, scene) {
    if (action === "show") return showView(scene.link, dialog.offsetWidth > innerWidth / 2);
    if (action === "remove" && (scene.text || scene.notes) && !confirm("Remove this scene and its words?")) return;
    const place = draft.scene.indexOf(scene);
    const to = action === "remove" ? place : Math.max(place + (action === "later" ? 1 : -1), 0);
    draft.scene.splice(place, 1);
    if (action !== "remove") draft.scene.splice(to, 0, scene);
    keep();
    show();
    const same = (list.children[to] ?? list.lastElementChild)?.querySelector(`[value=${action}]`);
    ofKind(same ?? byId("lesson-add"), HTMLElement).focus();
  }

  /** @type {(query: string, closing: boolean) => void} */
  function showView(query, closing) {
    if (closing) dialog.hidePopover();
    const { theme } = controller.frame.modes;
    followLink(theme === "auto" ? query : `${query}&theme=${theme}`);
  }

  /** @type {(from: string, body: BodyInit) => Promise<void>} */
  async function replaceDraft(from, body) {
    const lesson = await checked(from, body);
    if (draft.scene.length && !confirm("Replace your draft with this lesson?")) return;
    draft = lesson.draft;
    keep();
    show();
  }

  const checkedDraft = () => checked("draft", JSON.stringify(draft));
  /** @type {(work: () => unknown) => () => Promise<void>} */
  const reporting = (work) => async () => {
    say("");
    try {
      await work();
    } catch (error) {
      say(ofKind(error, Error).message, true);
    }
  };
  /** @type {Record<string, () => unknown>} */
  const buttons = {
    add() {
      const params = new URLSearchParams(controller.frame.query);
      for (const name of NOT_IN_A_SCENE) params.delete(name);
      if (!params.has("panel")) params.set("panel", controller.frame.modes.panel);
      draft.scene.push({ link: String(params) });
      keep();
      show();
      list.lastElementChild?.querySelector("input")?.focus();
    },
    try: async () => showView((await checkedDraft()).query, true),
    async copy() {
      const link = checkedDraft().then(({ query }) => new URL(addressOf(query), location.href).href);
      if (await copyText(link)) say("The link is copied. It carries the whole lesson.");
      else prompt("Copy this:", await link);
    },
    save: async () => saveFile(new File([(await checkedDraft()).file], "lesson.toml", { type: "application/toml" })),
    open: () => file.click(),
    adopt: () => replaceDraft("link", shownLesson() ?? ""),
  };
  for (const [name, work] of Object.entries(buttons)) byId(`lesson-${name}`).addEventListener("click", reporting(work));
  file.addEventListener(
    "change",
    reporting(async () => {
      const bytes = await required(file.files?.[0]).arrayBuffer();
      file.value = "";
      await replaceDraft("file", bytes);
    }),
  );
  title.addEventListener("input", () => {
    draft.title = title.value;
    keep();
  });
  dialog.addEventListener("keydown", (event) => {
    if (event.key !== "Escape") return;
    event.preventDefault();
    dialog.hidePopover();
    all("[popovertarget=examples]", HTMLElement)[0].focus();
  });
  // Left to itself, the menu would stay open under the form.
  byId("lesson-opener").addEventListener("click", () => {
    byId("examples").hidePopover();
    draft = storedDraft() ?? draft; // another tab may have changed it
    show();
    byId("lesson-adopt").hidden = !shownLesson();
    dialog.showPopover();
    byId("lesson-add").focus();
  });
}

/** @returns {Draft | undefined} */
function storedDraft() {
  try {
    const draft = JSON.parse(localStorage.getItem(STORED) ?? "null");
    return Array.isArray(draft?.scene) ? draft : undefined;
  } catch {
    return undefined; // storage is blocked
  }
}

/** @type {(from: string, body: BodyInit) => Promise<{ draft: Draft, file: string, query: string }>} */
async function checked(from, body) {
  const response = await backend.fetch(`internal/lesson?from=${from}`, { method: "POST", body }).catch(() => {
    throw new Error("The server cannot be reached. Your draft is kept.");
  });
  if (response.ok) return response.json();
  throw new Error(response.status === 400 ? (await response.json()).error.message : `The server answered ${response.status}.`);
}
