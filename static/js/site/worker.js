// Answers connection.js with the Flask app.

import { startBridge } from "./python.js";

/** @import { Asked, Head, Status } from "./types.d.ts" */

const FAILED = { status: 500, type: "text/plain", whole: new TextEncoder().encode("Pebblewalk could not open this link.") };

/** @param {Status} status */
const tell = (status) => postMessage(status);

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

startBridge((share) => tell({ share })).then(
  (bridge) => {
    onmessage = ({ data, ports: [port] }) => answer(bridge, data, port);
    tell({ ready: true });
  },
  (error) => tell({ failed: error.message }),
);
