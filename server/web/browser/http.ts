import { forgetLastForm, useFormKey } from "./form-key.ts";

/** The server answered, and said no. */
export class Refusal extends Error {}

/** Asks the site for JSON: a GET, or a POST if there is a body. An error's message is fit to show. */
export async function requestJson<T>(url: string, post?: { body: object; csrf: string }): Promise<T> {
  const headers: Record<string, string> = { Accept: "application/json" };
  if (post) Object.assign(headers, { "Content-Type": "application/json", "X-CSRF-Token": post.csrf });
  return fetchJson(url, { method: post ? "POST" : "GET", headers, body: post && JSON.stringify(post.body) });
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
  const { error } = await response
    .json()
    .catch(() => ({ error: `The server answered with error ${response.status}.` }));
  throw response.status < 500 ? new Refusal(error) : new Error(error);
}
