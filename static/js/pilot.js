// Turns what the user asks for into frames, in order, one request at a time.

import { commandOf } from "./commands.js";
import { Verb } from "./names.js";

const RETRY_MS = 1000;
const LONGEST_MOVE = 999;

export const sameInput = ({ inputs: one }, { inputs: other }) => one.m === other.m && one.k === other.k;

/** Thrown by a source when it cannot be reached; the request is tried again. */
export class Unreachable extends Error {}

/**
 * An intent is `{move: n}`, `{command: "verb:argument"}` or `{query}`. Those that pile up behind
 * a slow request are merged, so a held key or a dragged scrubber never builds a backlog.
 */
export class Pilot extends EventTarget {
  #source;
  #waiting = [];
  busy = false;

  constructor(source, frame) {
    super();
    this.#source = source;
    this.frame = frame;
  }

  move(by) {
    const last = this.#waiting.at(-1);
    if (last?.move * by > 0 && Math.abs(last.move + by) <= LONGEST_MOVE) last.move += by;
    else this.#ask({ move: by });
  }

  /** Where a seek ends does not depend on the steps before it, so they are dropped. */
  seek(step) {
    while (this.#waiting.at(-1)?.move || this.#waiting.at(-1)?.seek) this.#waiting.pop();
    this.#ask({ command: commandOf(Verb.SEEK, step), seek: true });
  }

  /** A command may be a function of the frame that it finds when its turn comes. */
  command(command) {
    this.#ask({ command });
  }

  open(query) {
    this.#waiting = [];
    this.#ask({ query });
  }

  redraw() {
    if (!this.#waiting.some((intent) => intent.redraw)) this.#ask({ redraw: true });
  }

  on(type, listener) {
    this.addEventListener(type, (event) => listener(event.detail));
  }

  #tell(type, detail) {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }

  async #ask(intent) {
    this.#waiting.push(intent);
    this.#tell("asked", intent);
    if (this.busy) return;
    this.busy = true;
    try {
      while (this.#waiting.length) await this.#serve(this.#waiting.shift());
    } finally {
      this.busy = false;
      this.#tell("settled");
    }
  }

  async #serve(intent) {
    const before = this.frame;
    if (typeof intent.command === "function") intent.command = intent.command(before);
    try {
      this.frame = await this.#source.frameFor(before, intent);
    } catch (error) {
      if (error instanceof Unreachable) {
        this.#tell("trouble", "Cannot reach the server. This page will carry on when it is back.");
        await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
        this.#waiting.unshift(intent);
      } else {
        this.#tell("trouble", error.message);
      }
      return;
    }
    this.#tell("frame", { frame: this.frame, before, intent, final: !this.#waiting.length });
  }
}
