import type { Request, RequestHandler, Response } from "express";
import { isMistake } from "./errors.ts";
import { fields } from "./request.ts";

type Handler = (request: Request, response: Response) => void | Promise<void>;

/** If `act` finds a mistake, shows the form's page again, with the reason as `error` and what was typed as `typed`. */
export const handleForm =
  (show: Handler, act: Handler): RequestHandler =>
  async (request, response) => {
    try {
      await act(request, response);
    } catch (error) {
      if (!isMistake(error)) throw error;
      Object.assign(response.locals, { error: error.message, typed: fields(request) });
      await show(request, response.status(400));
    }
  };

/** Goes to a page that then says that the change is saved. */
export const saved = (response: Response, path: string): void => response.redirect(303, `${path}?saved`);
