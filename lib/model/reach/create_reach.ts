import type { AimedProblem } from "../problem.ts";
import { FinalReach } from "./final_reach.ts";
import { TimedReach } from "./timed_reach.ts";

/** The reach of no targets. */
export function createReach(problem: AimedProblem): FinalReach | TimedReach {
  return new (problem.aim.deadline < Infinity ? TimedReach : FinalReach)(problem);
}
