import { Router } from "express";
import type { Context } from "../context.ts";
import { HttpError } from "../errors.ts";
import { pagerOf } from "../models/pager.ts";
import { cardOf, chaptersOf } from "../models/problem.ts";
import { boardRequest, param } from "../request.ts";

/** The overall leaderboard and users' public profiles. */
export function boardRoutes({ store, shelf }: Context): Router {
  const router = Router();

  router.get("/leaderboard", (request, response) => {
    const wanted = boardRequest(request);
    const board = store.rankings.overall(shelf.points(), wanted);
    const pager = pagerOf(request, board);
    response.render("leaderboard", { title: "Leaderboard", ...board, search: wanted.search, pager });
  });

  router.get("/users/:name", (request, response) => {
    const person = store.users.named(param(request, "name"));
    if (!person) throw new HttpError(404, "There is no user by this name.");
    const own = person.id === response.locals.user?.id;
    const standings = store.rankings.standingsOf(person.id);
    // What someone has tried and not solved is their own business.
    const cards = shelf
      .list()
      .map((problem) => ({ ...cardOf(problem, standings.get(problem.id)), ...(!own && { tries: 0 }) }));
    response.render("profile", {
      title: person.name,
      person,
      own,
      total: cards.length,
      standing: store.rankings.scoreOf(person.id, shelf.points()),
      chapters: chaptersOf(cards),
    });
  });
  return router;
}
