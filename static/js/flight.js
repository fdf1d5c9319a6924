// Flies pebbles between boxes. It only compares two pictures, so it works in either direction.

import { all, ofKind } from "./dom.js";

const SVG = "http://www.w3.org/2000/svg";
const MOST_PEBBLES = 12;

/**
 * @param {SVGSVGElement} before
 * @param {SVGSVGElement} after
 * @param {number} duration
 */
export function flyPebbles(before, after, duration) {
  const sources = [];
  const dests = [];
  for (const box of all("[data-box]", SVGElement, after)) {
    const [old] = all(`[data-box="${box.dataset.box}"]`, SVGElement, before);
    const [was, is] = [Number((old ?? box).dataset.pebbles), Number(box.dataset.pebbles)];
    for (let nth = is; nth < was; nth++) sources.push(spot(box, nth));
    for (let nth = was; nth < is; nth++) dests.push(spot(box, nth));
  }
  // Between lines 9 and 10, one end of the flight is in mid-air. With any number of pebbles, it is the pile.
  const hand = after.querySelector(".hand, .pile .wall") ?? before.querySelector(".hand");
  const count = Math.min(Math.max(sources.length, dests.length), MOST_PEBBLES);
  for (let nth = 0; nth < count; nth++) {
    const [from, to] = [sources[nth] ?? hand, dests[nth] ?? hand];
    if (from && to) fly(after, from, to, duration);
  }
}

/**
 * @param {Element} box
 * @param {number} nth
 */
function spot(box, nth) {
  return box.querySelectorAll(".slot")[nth] ?? box.querySelector(".level, .wall");
}

/** @param {Element} element */
function centre(element) {
  /** @param {string} name */
  const number = (name) => Number(element.getAttribute(name));
  if (element.matches("circle")) return { x: number("cx"), y: number("cy"), r: number("r") };
  const { x, y, width } = ofKind(element, SVGGraphicsElement).getBBox();
  return { x: x + width / 2, y, r: 7 };
}

/**
 * @param {SVGSVGElement} picture
 * @param {Element} from
 * @param {Element} to
 * @param {number} duration
 */
function fly(picture, from, to, duration) {
  const [start, end] = [centre(from), centre(to)];
  const pebble = document.createElementNS(SVG, "circle");
  pebble.setAttribute("r", String(Math.max(start.r, end.r)));
  pebble.setAttribute("class", "hand held flying");
  if (to.matches(".slot, .level")) pebble.style.fill = getComputedStyle(to).fill;
  picture.append(pebble);
  const inAir = from.matches(".hand") || to.matches(".hand");
  const lift = inAir ? Math.min(start.y, end.y) : 24 - (start.y + end.y) / 6;
  const path = `M${start.x},${start.y}C${start.x},${lift} ${end.x},${lift} ${end.x},${end.y}`;
  pebble.style.offsetPath = `path("${path}")`;
  const flight = pebble.animate({ offsetDistance: ["0%", "100%"] }, { duration, easing: "ease-in-out" });
  flight.onfinish = () => pebble.remove();
  if (to.matches("circle")) to.animate({ opacity: [0, 0] }, duration);
}

/**
 * Draw the trip through the tree leg by leg: up, cross, down.
 * @param {SVGSVGElement} picture
 * @param {number} duration
 */
export function drawTrip(picture, duration) {
  ["up", "cross", "down"].forEach((phase, place) => {
    picture.querySelector(`.trip.${phase}`)?.animate(
      { strokeDasharray: ["1 2", "1 2"], strokeDashoffset: [phase === "up" ? -1.01 : 1.01, 0] },
      { duration: duration / 3, delay: (place * duration) / 3, fill: "backwards" },
    );
  });
}
