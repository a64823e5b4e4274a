// Runs an author's own program inside the author's isolate, as often as wanted.
import { installNode, type Scope } from "./node.ts";

type CommonJs = (exports: object, require: Scope["require"], module: Scope["module"]) => void;

const EXITED = Symbol("exited");

/** The program as a function from its input to its output. It can't wait for promises. */
export const solverOf =
  (program: CommonJs) =>
  (input: string): string => {
    let output = "";
    let exitCode: number | undefined;
    const { scope, loop, end } = installNode({
      input,
      write(text) {
        if (exitCode === undefined) output += text;
      },
      writeError() {},
      exit(code) {
        exitCode ??= code;
        throw EXITED;
      },
      crash(thrown) {
        if (thrown !== EXITED) throw thrown;
      },
      wake() {},
      charge() {},
      free: (work) => work(),
    });
    loop.run(() => program(scope.module.exports, scope.require, scope.module));
    while (exitCode === undefined && loop.runNext());
    end();
    if (exitCode !== 0) throw new Error(`It exits with code ${exitCode}.`);
    return output;
  };
