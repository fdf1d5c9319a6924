// Play and pause.

import { commandOf } from "./commands.js";
import { Verb } from "./names.js";

/** @import { Pilot, Timer } from "./types.d.ts" */

const PAINT_MS = 12; // the least between steps, so that each is seen
const TWIST_SLOWDOWN = 2.4;
const MOST_OWED_MS = 150; // at a high speed, the time that one heavy step loses is made up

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
    else this.#timer = setTimeout(() => this.#tick(), Math.max(this.#due - performance.now(), PAINT_MS));
  }

  #tick() {
    if (this.#pilot.busy) return;
    const { next, first, stops } = this.#pilot.frame.player;
    if (stops) {
      this.#pilot.command(commandOf(Verb.CONTINUE)); // like any command, it pauses play
      return;
    }
    this.#due = Math.max(this.#due, performance.now() - Math.max(this.interval / 2, MOST_OWED_MS)) + this.interval;
    this.#asking = true;
    if (next) this.#pilot.move(1);
    else this.#pilot.seek(first);
    this.#asking = false;
  }
}
