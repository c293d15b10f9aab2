import type { ErrorCode } from '../errors.js';

/** Either side may start listening first, so the caller says hello and the worker says so when it is ready. */
export const HELLO = 'polytrie:hello';
export const READY = 'polytrie:ready';

export interface Request {
  readonly polytrie: number;
  readonly call: string;
  readonly args: readonly unknown[];
}

export interface Reply {
  readonly polytrie: number;
  readonly result?: unknown;
  readonly error?: { readonly code: ErrorCode; readonly message: string };
}

/** A Web Worker or its global scope, or Node's `Worker` or `parentPort`. */
export type Port = { postMessage(message: unknown, transfer: never[]): void } & (
  | { on(type: string, listener: (value: unknown) => void): unknown }
  | { addEventListener(type: string, listener: (event: object) => void): void }
);

/** Node passes a value where a browser passes an event that holds it. */
export function listen(port: Port, type: string, listener: (value: unknown) => void): void {
  if ('on' in port) port.on(type, listener);
  else
    port.addEventListener(type, (event: { data?: unknown }) =>
      listener(type === 'message' ? event.data : event),
    );
}

export const isOurs = <Message>(message: unknown): message is Message =>
  typeof (message as Request | null)?.polytrie === 'number';

/** Bytes are moved, and not copied. */
export const movable = (value: unknown): ArrayBuffer[] =>
  value instanceof Uint8Array ? [value.buffer as ArrayBuffer] : [];

export function post(port: Port, message: unknown, buffers: ArrayBuffer[] = []): void {
  port.postMessage(message, buffers as never[]);
}
