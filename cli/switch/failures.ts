/** The switch cannot go on. The message is for the user, and says what to do. */
export class Refusal extends Error {}

/** A config has a form that a recipe does not edit. The message is the reason, as a clause. */
export class Unusual extends Error {}
