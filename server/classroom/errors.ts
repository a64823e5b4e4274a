/** A request about a course that can't be met. The message is for the person who made it. */
export class ClassroomError extends Error {}
