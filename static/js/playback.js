// Play and pause.

import { commandOf } from "./commands.js";
import { Verb } from "./names.js";

/** @import { Pilot, Timer } from "./types.d.ts" */

const TWIST_SLOWDOWN = 2.4;

export class Playback extends EventTarget {
  #pilot;
  #loop;
  /** @type {Timer} */
  #timer;
  #due = 0;
  #asking = false;
  playing = false;
  speed = 1;

  /** @param {Pilot} pilot */
  constructor(pilot, loop = false) {
    super();
    this.#pilot = pilot;
    this.#loop = loop;
    pilot.on("asked", (intent) => this.#asking || intent.redraw || this.pause());
    pilot.on("settled", () => this.playing && this.#schedule());
  }

  get interval() {
    return (1000 * (this.#pilot.frame.modes.twist === "true" ? TWIST_SLOWDOWN : 1)) / this.speed;
  }

  toggle() {
    if (this.playing) this.pause();
    else this.play();
  }

  play(delay = 0) {
    this.playing = true;
    this.dispatchEvent(new Event("change"));
    this.#due = performance.now() + delay;
    this.#timer = setTimeout(() => this.#tick(), delay);
  }

  pause() {
    if (!this.playing) return;
    this.playing = false;
    clearTimeout(this.#timer);
    this.dispatchEvent(new Event("change"));
  }

  /** The next step waits for the last to show, so a slow server slows play and skips nothing. */
  #schedule() {
    clearTimeout(this.#timer);
    if (!this.#pilot.frame.player.next && !this.#loop) this.pause();
    else this.#timer = setTimeout(() => this.#tick(), this.#due - performance.now());
  }

  #tick() {
    if (this.#pilot.busy) return;
    const { next, first, stops } = this.#pilot.frame.player;
    if (stops) {
      this.#pilot.command(commandOf(Verb.CONTINUE)); // like any command, it pauses play
      return;
    }
    this.#due = Math.max(this.#due, performance.now() - this.interval / 2) + this.interval;
    this.#asking = true;
    if (next) this.#pilot.move(1);
    else this.#pilot.seek(first);
    this.#asking = false;
  }
}
