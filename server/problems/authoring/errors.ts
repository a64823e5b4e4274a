/** An author's request is refused, and nothing has changed. The message is shown to the author. */
export class AuthoringError extends Error {
  /** `conflict`: they acted on something that has changed since they saw it. `busy`: they may try again later. */
  readonly kind: "mistake" | "conflict" | "busy";

  constructor(message: string, kind: AuthoringError["kind"] = "mistake") {
    super(message);
    this.kind = kind;
  }
}
