/** The server answered, and said no. */
export class Refusal extends Error {}

/** Asks the site for JSON: a GET, or a POST if there is a body. An error's message is fit to show. */
export async function requestJson<T>(url: string, post?: { body: object; csrf: string }): Promise<T> {
  const headers: Record<string, string> = { Accept: "application/json" };
  if (post) Object.assign(headers, { "Content-Type": "application/json", "X-CSRF-Token": post.csrf });
  return fetchJson(url, { method: post ? "POST" : "GET", headers, body: post && JSON.stringify(post.body) });
}

export async function fetchJson<T>(url: string, init: RequestInit): Promise<T> {
  const response = await fetch(url, init).catch(() => {
    throw new Error("The server can't be reached.");
  });
  if (response.ok) return response.json();
  const { error } = await response
    .json()
    .catch(() => ({ error: `The server answered with error ${response.status}.` }));
  throw response.status < 500 ? new Refusal(error) : new Error(error);
}
