import { forgetLastForm, useFormKey } from "./form-key.ts";

/** Browsers let a request outlive its page only if its body is under 64 KiB. */
const KEEPALIVE_BYTES = 60_000;

/** The server refused the request, and would refuse it again. */
export class Refusal extends Error {
  readonly status: number;

  constructor(message: string, status = 400) {
    super(message);
    this.status = status;
  }
}

const jsonPost = (body: object, csrf: string): RequestInit & { body: string } => ({
  method: "POST",
  headers: { Accept: "application/json", "Content-Type": "application/json", "X-CSRF-Token": csrf },
  body: JSON.stringify(body),
});

/** Asks the site for JSON: a GET, or a POST if there is a body. An error's message is fit to show. */
export function requestJson<T>(url: string, post?: { body: object; csrf: string }): Promise<T> {
  return fetchJson(url, post ? jsonPost(post.body, post.csrf) : { headers: { Accept: "application/json" } });
}

/** Posts JSON that the user didn't ask to send. If it is small, it goes out even while the page closes. */
export function sendInBackground<T>(url: string, body: object, csrf: string): Promise<T> {
  const init = jsonPost(body, csrf);
  return readReply(url, { ...init, keepalive: new Blob([init.body]).size < KEEPALIVE_BYTES });
}

/** Sends a form with its one-time key, so that sending the same again from this page does nothing more. */
export function sendForm<T>(url: string, fields: Record<string, string>): Promise<T> {
  const body = new URLSearchParams({ ...fields, once: useFormKey() });
  return readReply(url, { method: "POST", headers: { Accept: "application/json" }, body });
}

export function fetchJson<T>(url: string, init: RequestInit): Promise<T> {
  if (init.method === "POST") forgetLastForm();
  return readReply(url, init);
}

async function readReply<T>(url: string, init: RequestInit): Promise<T> {
  const response = await fetch(url, init).catch(() => {
    throw new Error("The server can't be reached.");
  });
  if (response.ok) return response.json();
  const { status } = response;
  const { error } = await response.json().catch(() => ({ error: `The server answered with error ${status}.` }));
  // Being logged out passes, like a server's fault, so callers that retry go on trying.
  throw status >= 500 || status === 401 ? new Error(error) : new Refusal(error, status);
}
