import { Router } from "express";
import { nameKey } from "../../store/users.ts";
import type { Context } from "../context.ts";
import { HttpError } from "../errors.ts";
import { pagerOf } from "../models/pager.ts";
import { cardOf, chaptersOf } from "../models/problem.ts";
import { boardRequest, param } from "../request.ts";

/** The overall leaderboard and users' public profiles. */
export function boardRoutes({ store, visibleProblems, authoring }: Context): Router {
  const router = Router();

  router.get("/leaderboard", (request, response) => {
    const wanted = boardRequest(request);
    const board = store.rankings.overall(visibleProblems.points(), wanted);
    const pager = pagerOf(request, board);
    response.render("leaderboard", { title: "Leaderboard", ...board, search: wanted.search, pager });
  });

  router.get("/users/:name", (request, response) => {
    const { user } = response.locals;
    const name = param(request, "name");
    // Someone who goes by a nickname, or stays off the boards, has no page under their user name for anyone else.
    const person = store.users.knownAs(name) ?? (user && nameKey(name) === nameKey(user.name) ? user : undefined);
    if (!person || person.disabled) throw new HttpError(404, "There is no user by this name.");
    const own = person.id === user?.id;
    const standings = store.rankings.standingsOf(person.id);
    const shown = visibleProblems
      .scoring()
      .filter(({ id }) => standings.get(id)?.shownAt || !authoring.visibility.isWithdrawn(id));
    const cards = shown.map((problem) => {
      const standing = standings.get(problem.id);
      // Others learn nothing of what someone has tried, or has solved behind a frozen board.
      return cardOf(problem, standing && !own ? { ...standing, tries: 0, solvedAt: standing.shownAt } : standing);
    });
    response.render("profile", {
      title: person.publicName ?? person.name,
      person,
      own,
      total: cards.length,
      standing: store.rankings.scoreOf(person.id, visibleProblems.points()),
      chapters: chaptersOf(cards),
    });
  });
  return router;
}
