import { checkMemory } from "../../base/system/memory.ts";
import { formatCount, plural } from "../../base/text.ts";
import { checkLimit } from "../../graph/limits.ts";
import { numberedLabels } from "../../graph/numbered_labels.ts";
import type { Fields } from "../text/fields.ts";
import { atLine, LineError } from "../text/line_error.ts";
import type { Vertices } from "./format.ts";

/** What loading takes at its peak, and what the least demanding command adds for a vertex. */
const BYTES_PER_VERTEX = 24, BYTES_PER_EDGE = 12;

/** The size that a file declares for itself. It is checked before anything is allocated. */
export class DeclaredSize {
  constructor(readonly line: number, readonly vertexCount: number, readonly edgeCount = 0) {
    atLine(line, () => {
      checkLimit(vertexCount, "vertices");
      checkLimit(edgeCount, "edges");
      checkMemory(
        BYTES_PER_VERTEX * vertexCount + BYTES_PER_EDGE * edgeCount,
        "a graph of the declared size",
      );
    });
  }

  /** The vertices, labelled from 1. */
  get vertices(): Vertices {
    return { count: this.vertexCount, labels: numberedLabels(this.vertexCount) };
  }

  /** The vertex that a field names by its number, from 1 to `last`. */
  vertex(fields: Fields, field: number, last = this.vertexCount): number {
    const number = fields.wholeNumber(field, "a vertex number");
    if (number >= 1 && number <= last) return number - 1;
    throw fields.error(
      `vertex ${fields.text(field).slice(0, 30)} is outside 1..${last}, ` +
        `the range that line ${this.line} declares`,
    );
  }

  /** Refuses a file with fewer edges than it declares. */
  checkEdges(found: number): void {
    if (found < this.edgeCount) throw this.mismatch(this.edgeCount, found, "edge");
  }

  /** The error for a file that holds another number of something than it declares. */
  mismatch(declared: number, found: number, one: string, many?: string): LineError {
    return new LineError(
      this.line,
      `${plural(declared, one, many)} ${declared === 1 ? "was" : "were"} declared and ` +
        `${formatCount(found)} found${found < declared ? "; the file may be cut short" : ""}`,
    );
  }
}
