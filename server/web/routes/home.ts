import { Router } from "express";
import { draw, type Figure } from "../../../checkers/kit/figure.ts";
import { renderFigure } from "../../problems/figures/render.ts";
import type { Context } from "../context.ts";
import { cardOf, chaptersOf } from "../models/problem.ts";

/** A hull with one corner missed, as the judge would show it. */
function illustration(): Figure {
  const xs = [1, 5, 11, 13, 10, 2, 4, 6, 7, 9, 10, 6];
  const ys = [3, 1, 2, 5, 8, 7, 4, 6, 3, 6, 4, 10];
  const points = xs.map((x, index) => [x, ys[index]]);
  return [
    draw.polygon(points.slice(0, 6), "answer"),
    draw.path([points[4], points[11], points[5]], "guide"),
    ...points.map((point) => draw.point(point)),
    draw.point(points[11], "fault", "outside your hull"),
  ];
}

export function homeRoutes({ store, visibleProblems }: Context): Router {
  const picture = renderFigure(illustration(), { name: "A convex hull that leaves one point outside", width: 480 });
  return Router().get("/", (_request, response) => {
    const { user } = response.locals;
    const standings = user && store.rankings.standingsOf(user.id);
    const cards = visibleProblems.list(user).map((problem) => cardOf(problem, standings?.get(problem.id)));
    const open = cards.filter(({ solved }) => !solved);
    response.render("home", {
      picture,
      problemCount: cards.length,
      chapters: chaptersOf(cards),
      next: open.find(({ tries }) => tries > 0) ?? open[0],
      leaders: store.rankings.overall(visibleProblems.points(), { page: 1, perPage: 5 }).rows,
    });
  });
}
