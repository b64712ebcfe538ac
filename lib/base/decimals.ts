// Weights and costs are held as whole numbers of a unit, 10^-digits, so that their sums are exact.

/** The largest weight, cost or threshold, and the most digits after the point. */
export const LARGEST_AMOUNT = 1e100;
const MOST_DIGITS = 200;

const POWERS = Array.from({ length: MOST_DIGITS + 1 }, (_, digits) => Number(`1e${digits}`));

/** Above the error of a few operations in floating point, and far below any unit. */
const NOISE = 4e-15;

/** A value in units, which need not be whole. */
export function toUnits(value: number, digits: number): number {
  return digits < 0 ? value / POWERS[-digits] : value * POWERS[digits];
}

/** The value of a number of units: 3 with one digit is exactly what "0.3" reads as. */
export function fromUnits(units: number, digits: number): number {
  return toUnits(units, -digits);
}

/** Rounds up, unmoved by noise: 0.07 * 100 is 7.000000000000001 in floating point. */
export function ceilExactly(value: number): number {
  const nearest = Math.round(value);
  return Math.abs(value - nearest) <= NOISE * Math.abs(value) ? nearest : Math.ceil(value);
}

/** A value without the noise of floating point: 0.30000000000000004 becomes 0.3. */
export function withoutNoise(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(15));
}

/** The difference of two stated values, in which cancellation has magnified that noise. */
export function differenceOf(larger: number, smaller: number): number {
  return Number((larger - smaller).toPrecision(12));
}

/** Finds the unit for some values of 0 or more, and then turns them into whole numbers of it. */
export class Scale {
  /** The digits after the point. They are negative for a unit above 1. */
  digits = 0;
  /** Whether `unitsOf` has changed a value. */
  #hasRounded = false;
  /** Whether it has raised one from below a unit. */
  #hasRaised = false;

  /** Makes the unit fine enough for this value. */
  admit(value: number): void {
    while (this.digits < MOST_DIGITS && !this.#holds(value)) this.digits++;
  }

  /** Makes the unit coarse enough for `sum` to be at most `mostUnits`, also after rounding. */
  fit(sum: number, mostUnits: number): void {
    if (toUnits(sum, this.digits) <= mostUnits) return;
    while (toUnits(sum, this.digits) > mostUnits / 2) this.digits--;
  }

  /** The nearest whole number of units. A value above 0 stays above 0. */
  unitsOf(value: number): number {
    this.#hasRounded ||= !this.#holds(value);
    const units = Math.round(toUnits(value, this.digits));
    if (units > 0 || value === 0) return units;
    this.#hasRaised = true;
    return 1;
  }

  /** "rounded the weights to multiples of 0.001, ...", if they were. */
  notes(what: string): string[] {
    const unit = fromUnits(1, this.digits);
    const raised = this.#hasRaised
      ? `; the smallest now count as ${unit}, far above their value`
      : "";
    const text = `rounded the ${what} to multiples of ${unit}, so that their sums fit${raised}`;
    return this.#hasRounded ? [text] : [];
  }

  #holds(value: number): boolean {
    return fromUnits(Math.round(toUnits(value, this.digits)), this.digits) === value;
  }
}

/** The most that all costs, or all rewards, may add up to in units, so that every sum is exact. */
const MOST_UNITS = 1e15;

/** Turns amounts into whole numbers of a unit that suits them all, in place. */
export function makeWhole(amounts: Float64Array): Scale {
  const scale = new Scale();
  for (const amount of amounts) scale.admit(amount);
  scale.fit(amounts.reduce((sum, amount) => sum + amount, 0), MOST_UNITS);
  amounts.forEach((amount, i) => amounts[i] = scale.unitsOf(amount));
  return scale;
}

/** The most whole units that are stated as `value` or less. */
export function unitsWithin(value: number, digits: number): number {
  const nearest = Math.round(toUnits(value, digits));
  return fromUnits(nearest, digits) > value ? nearest - 1 : nearest;
}
