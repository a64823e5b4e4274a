import { z } from "zod";
import type { Figure, Frame } from "../../../checkers/kit/figure.ts";

export const MAX_MARKS = 20_000;
export const MAX_FRAMES = 200;

// Squares of distances must stay finite.
const coordinate = z.number().min(-1e100).max(1e100);
const position = z.array(coordinate).min(2).max(3);
const positions = z.array(position).max(MAX_MARKS);

const style = z.object({
  role: z.enum(["input", "query", "answer", "fault", "guide"]),
  label: z.string().max(200).optional(),
  tone: z.int().optional(),
  diagram: z.literal(true).optional(),
});

const figureSchema = z
  .array(
    z.discriminatedUnion("kind", [
      style.extend({ kind: z.enum(["point", "text"]), at: position }),
      style.extend({ kind: z.enum(["segment", "arrow", "ray", "line"]), from: position, to: position }),
      style.extend({ kind: z.literal("path"), through: positions }),
      style.extend({ kind: z.literal("polygon"), corners: positions, holes: z.array(positions).optional() }),
      style.extend({ kind: z.literal("circle"), centre: position, radius: coordinate.nonnegative() }),
    ]),
  )
  .max(MAX_MARKS);

const framesSchema = z
  .array(z.object({ caption: z.string().max(2000), panels: z.array(figureSchema).min(1).max(6) }))
  .min(1)
  .max(MAX_FRAMES);

export class FigureError extends Error {}

function parse<T>(schema: z.ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new FigureError(`The figure can't be drawn${path.length > 0 ? ` at ${path.join(".")}` : ""}: ${message}.`);
}

/** Validates a figure, since it comes from an author's code. */
export const parseFigure = (value: unknown): Figure => parse(figureSchema, value);

export const parseFrames = (value: unknown): Frame[] => parse(framesSchema, value);
