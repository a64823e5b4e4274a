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
  async function verdictOf(id, pollMs = 25) {
    for (;;) {
      const { status, verdict } = await call(`/submissions/${id}`);
      if (status === "done") return verdict;
      await sleep(pollMs);
    }
  }
  const read = async (problem) => (await fetch(`${url}/problems/${problem}`)).text();
  const placeOf = async (id) => (await call(`/submissions/${id}`)).place;
  return {
    read,
    placeOf,
    submit,
    verdictOf,
    judge: async (problem, source) => verdictOf(await submit(problem, source)),
  };
}
