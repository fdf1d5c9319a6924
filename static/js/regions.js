// Swaps a frame's regions into the page, keeping focus and scroll positions.

const shown = new Map();

export function showRegions(regions) {
  for (const [id, html] of Object.entries(regions)) {
    if (shown.get(id) === html) continue;
    shown.set(id, html);
    swap(document.getElementById(id), html);
  }
}

function swap(region, html) {
  const focused = region.contains(document.activeElement) ? document.activeElement : null;
  const scrolled = [...region.querySelectorAll("[data-scrolls]")].map((element) => [
    element.id,
    element.scrollLeft,
    element.scrollTop,
  ]);
  region.innerHTML = html;
  for (const [id, left, top] of scrolled) {
    if (left || top) document.getElementById(id)?.scrollTo(left, top);
  }
  revealMarked(region);
  if (focused) successorOf(focused, region)?.focus({ preventScroll: true });
}

function successorOf(old, region) {
  const twin = old.id
    ? document.getElementById(old.id)
    : [...region.querySelectorAll("button")].find((b) => old.value && b.value === old.value);
  return twin ?? region.querySelector(".reads button") ?? region.querySelector("[tabindex]");
}

/** Scroll the current line or level into its own pane, without moving the page. */
export function revealMarked(region) {
  for (const element of region.querySelectorAll("[data-reveal]")) {
    const pane = element.closest("[data-scrolls]");
    const [inner, outer] = [element.getBoundingClientRect(), pane.getBoundingClientRect()];
    if (inner.top < outer.top || inner.bottom > outer.bottom) {
      pane.scrollTop += inner.top - outer.top - outer.height / 2;
    }
    const hiddenSideways = inner.left < outer.left + inner.width || inner.right > outer.right;
    if (hiddenSideways && pane.scrollWidth > pane.clientWidth) {
      pane.scrollLeft += inner.left - outer.left - outer.width / 2;
    }
  }
}
