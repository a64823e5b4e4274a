// Takes away every way to run code that the compiler has not metered.
import { bare, defineProperty, type Fields, getPrototypeOf } from "./primordials.ts";

const NativeEvalError = EvalError;

function refusal(what: string): () => never {
  // Not an arrow, so that `new Function(…)` gets this message too.
  return defineProperty(
    function refuse(): never {
      throw new NativeEvalError(`${what} is not available, because the judge can't count its steps.`);
    },
    "name",
    { value: what },
  );
}

export function refuseUnmeteredCode(): void {
  const global: Fields = globalThis;
  for (const example of [() => {}, function* () {}, async () => {}, async function* () {}]) {
    const prototype = getPrototypeOf(example) as object;
    const standIn = refusal(prototype.constructor.name);
    standIn.prototype = prototype;
    defineProperty(prototype, "constructor", { value: standIn });
  }
  global.Function = Function.prototype.constructor;
  global.eval = refusal("eval");
  global.WebAssembly = new Proxy({}, bare({ get: refusal("WebAssembly") }));
}
