// A call of Epi as data. The engine works it out without a compiler, and `lineOf` writes the same call as C#.

export type Argument = number | string | Argument[] | { tuple: Argument[] } | { constant: string } | Call;

export class Call {
  constructor(
    readonly name: string,
    readonly given: Argument[],
    readonly named: Record<string, Argument> = {},
    readonly on?: Call,
  ) {}

  /** A method of this call's result. */
  dot(name: string, ...given: Argument[]): Call {
    return new Call(name, given, {}, this);
  }

  /** The same call with named arguments, less those that are not given. */
  with(named: Record<string, Argument | undefined>): Call {
    const given = Object.entries(named).filter((entry): entry is [string, Argument] => entry[1] !== undefined);
    return new Call(this.name, this.given, { ...this.named, ...Object.fromEntries(given) }, this.on);
  }
}

export const call = (name: string, ...given: Argument[]) => new Call(name, given);
export const tuple = (...parts: Argument[]): Argument => ({ tuple: parts });
export const constant = (name: string): Argument => ({ constant: name });

export function lineOf(argument: Argument): string {
  const list = (items: Argument[]) => items.map(lineOf).join(", ");
  if (typeof argument === "number") return String(argument);
  if (typeof argument === "string") return JSON.stringify(argument).replace(/[\u0085\u2028\u2029]/g, escaped);
  if (Array.isArray(argument)) return `[${list(argument)}]`;
  if ("tuple" in argument) return `(${list(argument.tuple)})`;
  if ("constant" in argument) return argument.constant;
  const named = Object.entries(argument.named).map(([name, value]) => `${name}: ${lineOf(value)}`);
  return `${argument.on ? `${lineOf(argument.on)}.` : ""}${argument.name}(${[...argument.given.map(lineOf), ...named].join(", ")})`;
}

// C# takes these for line ends, and JSON does not.
const escaped = (letter: string) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`;
