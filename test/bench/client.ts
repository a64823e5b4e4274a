import { setTimeout as sleep } from "node:timers/promises";

/** A student who uses the API. */
export function clientOf(url, token) {
  async function call(path, body) {
    const headers = { Authorization: `Bearer ${token}` };
    const response = await fetch(`${url}/api/v1${path}`, {
      headers,
      ...(body && { method: "POST", body: JSON.stringify(body) }),
    });
    if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
    return response.json();
  }
  const submit = async (problem, source) => (await call("/submissions", { problem, source })).id;
  async function verdictOf(id) {
    for (;;) {
      const { status, verdict } = await call(`/submissions/${id}?wait=30`);
      if (status === "done") return verdict;
    }
  }
  async function explained(id) {
    while ((await call(`/submissions/${id}`)).explaining) await sleep(50);
  }
  const read = async (problem) => (await fetch(`${url}/problems/${problem}`)).text();
  const placeOf = async (id) => (await call(`/submissions/${id}`)).place;
  return {
    explained,
    read,
    placeOf,
    submit,
    verdictOf,
  };
}
