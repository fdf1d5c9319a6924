// Runs the Flask app under Pyodide, and answers connection.js.

/** @import { Asked, Contents, Head, Status } from "./types.d.ts" */

const BUILD = new URL("../../../", import.meta.url);
const FAILED = { status: 500, type: "text/plain", whole: new TextEncoder().encode("Pebblewalk could not open this link.") };

const fetchFile = fetch.bind(self);
/** @param {Status} status */
const tell = (status) => postMessage(status);
/** @param {string} path */
const inSite = (path) => new URL(`../${path}`, BUILD).href;

/** @param {string | URL} url */
async function downloaded(url) {
  const response = await fetchFile(url).catch(() => null);
  if (!response?.ok) throw new Error(`${String(url).split("/").at(-1)} could not be downloaded.`);
  return response;
}

async function start() {
  /** @type {Contents} */
  const { scripts, downloads, bytes, lock } = await (await downloaded(new URL("contents.json", BUILD))).json();
  let arrived = 0;
  /** @param {string} path */
  async function counted(path) {
    const counter = new TransformStream({
      transform(chunk, onwards) {
        tell({ share: (arrived += chunk.length) / bytes });
        onwards.enqueue(chunk);
      },
    });
    return new Response((await downloaded(inSite(path))).body?.pipeThrough(counter)).blob();
  }
  const [{ loadPyodide }, module, wasm, stdlib, sources] = await Promise.all([
    import(inSite(scripts.loader)),
    import(inSite(scripts.module)),
    ...[downloads.wasm, downloads.stdlib, downloads.app].map(counted),
  ]);
  // Pyodide fetches its own parts. It gets these, and no way to ask any host for more.
  const unpacked = wasm.stream().pipeThrough(new DecompressionStream("gzip"));
  self.fetch = async (url) =>
    String(url).endsWith(".wasm") ? new Response(unpacked, { headers: { "Content-Type": "application/wasm" } }) : new Response(stdlib);
  const python = await loadPyodide({
    indexURL: BUILD.href,
    lockFileContents: lock,
    createPyodideModule: module.default,
    env: { HOME: "/app" },
  });
  python.unpackArchive(await sources.arrayBuffer(), "zip");
  const bridge = python.pyimport("webapp.site.bridge").Bridge();
  onmessage = ({ data, ports: [port] }) => answer(bridge, data, port);
  tell({ ready: true });
}

/**
 * @param {any} bridge
 * @param {Asked} asked
 * @param {MessagePort} port
 */
function answer(bridge, { method, path, query, type: sent, body }, port) {
  /** @type {any} */
  let pieces;
  function next() {
    const { done, value } = pieces.next();
    const piece = done ? null : value.toJs();
    value?.destroy();
    return piece;
  }
  function finish() {
    pieces.return();
    pieces.destroy();
    port.close();
  }
  /** @type {(work: () => void, otherwise: Head | null) => void} */
  function guarded(work, otherwise) {
    try {
      work();
    } catch (error) {
      console.error(error);
      if (error instanceof Error && error.name !== "PythonError") tell({ crashed: true });
      port.postMessage(otherwise);
    }
  }
  guarded(() => {
    pieces = bridge.answer(method, path, query, sent ?? undefined, new Uint8Array(body));
    const [status, type, whole] = next();
    port.postMessage({ status, type, whole: whole ? next() : undefined });
    if (whole) finish();
  }, FAILED);
  port.onmessage = ({ data }) =>
    guarded(() => {
      const piece = data === "more" ? next() : null;
      port.postMessage(piece);
      if (!piece) finish();
    }, null);
}

start().catch((error) => tell({ failed: error.message }));
