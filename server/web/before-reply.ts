import type { Response } from "express";

/**
 * Calls the listener when a route has made its reply, just before it is sent. Unlike the `finish` event, this also
 * happens if the client has gone. A listener that returns a string replaces the body. The last one added runs first.
 */
export function beforeReply(response: Response, listener: (body: string | Buffer) => string | undefined): void {
  const { end } = response;
  response.end = ((body?: string | Buffer, encoding: BufferEncoding = "utf8"): Response => {
    response.end = end;
    return response.end(listener(body ?? "") ?? body, encoding);
  }) as Response["end"];
}
