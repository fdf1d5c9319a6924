// What passes between connection.js and worker.js, and what webapp/site/building.py writes for them.

export type Status = { share: number } | { ready: true } | { failed: string } | { crashed: true };

export interface Asked {
  method: string;
  path: string;
  query: string;
  type: string | null;
  body: ArrayBuffer;
}

export interface Head {
  status: number;
  type: string;
  /** Without it, the body comes in pieces. */
  whole?: Uint8Array<ArrayBuffer>;
}

/** Null at the end. */
export type Piece = Uint8Array<ArrayBuffer> | null;

export interface Contents {
  scripts: { loader: string; module: string };
  downloads: { wasm: string; stdlib: string; app: string };
  bytes: number;
  /** The app's, each with its size, in the order of its download. */
  files: [string, number][];
  lock: object;
}
