// What the forms ask of Calculating/Calculator.cs, and what it answers.
import { Engine } from "../engine";
import type { Call } from "./calls";
import type { Variant } from "./form";

export const calculator = new Engine();

export interface Request {
  call: Call;
  /** What the form calls each argument that a problem may name. */
  labels: Record<string, string>;
}

export interface Answer {
  html: string;
  /** The methods that its problems and warnings advise. */
  methods: string[];
}

export function requestsOf({ fields, grid }: Variant, calls: Call[]): Request[] {
  const labels = Object.fromEntries([...fields, ...(grid?.columns ?? [])].map((each) => [each.argument ?? each.key, each.label]));
  return calls.map((call) => ({ call, labels }));
}

/** With `then`, what that method makes of the result. */
export async function ask(request: Request, then?: string): Promise<Answer> {
  return JSON.parse(await calculator.ask("calculate", JSON.stringify(request), then ?? null));
}
