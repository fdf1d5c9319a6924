// Runs before the first paint, and even from disk, where modules do not.

{
  const root = document.documentElement;
  const query = location.search.slice(1) || location.hash.slice(1);
  const theme = new URLSearchParams(query).get("theme");
  if (theme) root.dataset.theme = theme;
  const fromDisk = location.protocol === "file:";
  if (!fromDisk && !query && !root.dataset.route) root.dataset.loading = "app";

  /** @param {string} problem */
  const fail = (problem) => {
    const show = () => {
      document.getElementById("loading")?.classList.add("wrong");
      document.getElementById("loading-text")?.replaceChildren(problem);
    };
    if (document.readyState === "loading") addEventListener("DOMContentLoaded", show);
    else show();
  };
  if (fromDisk) fail("Browsers do not run this site from disk. Upload its folder, or serve it as “pebblewalk site” says.");
  else if (origin === "null") fail("Pebblewalk cannot start in this frame. Give the frame sandbox=\"allow-scripts allow-same-origin allow-forms allow-downloads allow-popups\".");
  else {
    // A module that is missing stops every script that imports it, so none of them can say so.
    const report = (/** @type {Event} */ { target }) => {
      if (target instanceof HTMLScriptElement) fail("Pebblewalk could not start. One of its scripts is missing, or the host does not serve it as JavaScript.");
    };
    addEventListener("error", report, true);
  }
}
