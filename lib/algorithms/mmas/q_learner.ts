import type { Random } from "../../base/random.ts";

// Textbook values, since those of the authors of MMAS-Learn are not known.
const EXPLORATION = 0.1, LEARNING_RATE = 0.1, DISCOUNT = 0.5;

/** Q-learning (Watkins 1989) with a table and epsilon-greedy choices. Rewards lie from 0 to 1. */
export class QLearner {
  /** For each state and action. They start at their highest, so that each action gets tried. */
  readonly values: number[][];

  constructor(states: number, actions: number, readonly random: Random) {
    this.values = Array.from({ length: states }, () => Array(actions).fill(1 / (1 - DISCOUNT)));
  }

  /** Mostly an action of the highest value, and now and then any. */
  choose(state: number): number {
    const { random } = this;
    const values = this.values[state];
    const least = random.fraction() < EXPLORATION ? -Infinity : Math.max(...values);
    const actions = [...values.keys()].filter((action) => values[action] >= least);
    return actions[random.below(actions.length)];
  }

  learn(state: number, action: number, reward: number, nextState: number): void {
    const worth = reward + DISCOUNT * Math.max(...this.values[nextState]);
    this.values[state][action] += LEARNING_RATE * (worth - this.values[state][action]);
  }
}
