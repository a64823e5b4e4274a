export { picture, present } from "./pictures.ts";
export { checkPrinted } from "./printed.ts";
export { crossCheck, probeChecker } from "./probes.ts";
export { countElements, fresh, smaller } from "./shrinking.ts";
export { check, generate, measure, outline, validate } from "./tests.ts";
