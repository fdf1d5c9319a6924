// A command is written "verb:argument".

export const commandOf = (verb, argument = "") => `${verb}:${argument}`;

export const hasVerb = (command, ...verbs) => verbs.some((verb) => command?.startsWith(commandOf(verb)));
