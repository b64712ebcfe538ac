import { incomingOf } from "../../../graph/graph.ts";
import { END, FIRST_LINK, PENDING, QUEUED, Repair, SLACK, STATE, UNTOUCHED } from "./repair.ts";

/**
 * The repair with directions and weights: a pending vertex takes its weight from its later heads, and
 * waits for its later tails. A link is a waiting vertex, the next link, and the weight that it awaits.
 */
export class ArcRepair extends Repair {
  protected withdraw(vertex: number): void {
    const { time, problem } = this.order;
    const { records } = this;
    const own = time[vertex];
    const { offsets, neighbours: heads, weights } = problem;
    for (let arc = offsets[vertex], end = offsets[vertex + 1]; arc < end; arc++) {
      const head = heads[arc];
      if (!(time[head] > own)) continue;
      if (records[head << 2 | STATE] === UNTOUCHED) this.#queue(head);
      records[head << 2 | SLACK] -= weights![arc];
    }

    const incoming = incomingOf(problem);
    const tails = incoming.neighbours;
    const first = incoming.offsets[vertex], end = incoming.offsets[vertex + 1];
    const links = this.linksWithRoom(3 * (end - first));
    let link = this.linkCount | 0;
    for (let arc = first; arc < end; arc++) {
      const tail = tails[arc];
      if (!(time[tail] > own)) continue;
      if (records[tail << 2 | STATE] === UNTOUCHED) this.#queue(tail);
      links[link] = vertex;
      links[link + 1] = records[tail << 2 | FIRST_LINK];
      links[link + 2] = incoming.weights![arc];
      records[tail << 2 | FIRST_LINK] = link;
      link += 3;
    }
    this.linkCount = link;
    this.work += end - first;
  }

  protected supportWaiting(vertex: number): void {
    const { records, links } = this;
    for (let link = this.records[vertex << 2 | FIRST_LINK]; link !== END; link = links[link + 1]) {
      if (records[links[link] << 2 | STATE] === PENDING) {
        this.#supportPending(links[link], links[link + 2]);
      }
    }
  }

  protected supportAfterDelay(vertex: number): void {
    const { offsets, neighbours, weights } = this.order.problem;
    const { records } = this;
    for (let arc = offsets[vertex], end = offsets[vertex + 1]; arc < end; arc++) {
      const head = neighbours[arc];
      if (records[head << 2 | STATE] === QUEUED) records[head << 2 | SLACK] += weights![arc];
      else if (records[head << 2 | STATE] === PENDING) this.#supportPending(head, weights![arc]);
    }
  }

  #queue(vertex: number): void {
    this.records[vertex << 2 | STATE] = QUEUED;
    this.records[vertex << 2 | SLACK] = this.order.slack[vertex];
    this.records[vertex << 2 | FIRST_LINK] = END;
    this.touched[this.touchedCount++] = vertex;
    this.heap.push(vertex, this.order.time[vertex]);
  }

  #supportPending(vertex: number, weight: number): void {
    const before = this.records[vertex << 2 | SLACK];
    this.records[vertex << 2 | SLACK] = before + weight;
    if (before < 0 && before + weight >= 0) this.ready[this.readyCount++] = vertex;
  }
}
