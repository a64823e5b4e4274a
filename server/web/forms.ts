import type { Request, RequestHandler, Response } from "express";
import { isUserError } from "./errors.ts";
import { fields } from "./request.ts";

type Handler = (request: Request, response: Response) => void | Promise<void>;

/** If `act` throws a user error, shows the form's page again, with the reason as `error` and what was typed as `typed`. */
export const handleForm =
  (show: Handler, act: Handler): RequestHandler =>
  async (request, response) => {
    try {
      await act(request, response);
    } catch (error) {
      if (!isUserError(error)) throw error;
      Object.assign(response.locals, { error: error.message, typed: fields(request) });
      await show(request, response.status(400));
    }
  };

/** Redirects to a page, which then shows "Saved." */
export const saved = (response: Response, path: string): void => response.redirect(303, `${path}?saved`);
