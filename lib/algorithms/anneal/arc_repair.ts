import { incomingOf } from "../../graph/graph.ts";
import { END, PENDING, QUEUED, Repair, UNTOUCHED } from "./repair.ts";

/**
 * The repair with directions and weights: a pending vertex takes its weight from its later heads, and
 * waits for its later tails. A link is a waiting vertex, the next link, and the weight that it awaits.
 */
export class ArcRepair extends Repair {
  protected withdraw(vertex: number): void {
    const { time, problem } = this.order, { state, slack, firstLink } = this, own = time[vertex];
    const { offsets, neighbours: heads, weights } = problem;
    for (let arc = offsets[vertex], end = offsets[vertex + 1]; arc < end; arc++) {
      const head = heads[arc];
      if (time[head] <= own) continue;
      if (state[head] === UNTOUCHED) this.#queue(head);
      slack[head] -= weights![arc];
    }

    const incoming = incomingOf(problem), tails = incoming.neighbours;
    const first = incoming.offsets[vertex], end = incoming.offsets[vertex + 1];
    const links = this.linksWithRoom(3 * (end - first));
    let link = this.linkCount | 0;
    for (let arc = first; arc < end; arc++) {
      const tail = tails[arc];
      if (time[tail] <= own) continue;
      if (state[tail] === UNTOUCHED) this.#queue(tail);
      links[link] = vertex;
      links[link + 1] = firstLink[tail];
      links[link + 2] = incoming.weights![arc];
      firstLink[tail] = link;
      link += 3;
    }
    this.linkCount = link;
    this.work += end - first;
  }

  protected supportWaiting(vertex: number): void {
    const { state, links } = this;
    for (let link = this.firstLink[vertex]; link !== END; link = links[link + 1]) {
      if (state[links[link]] === PENDING) this.#supportPending(links[link], links[link + 2]);
    }
  }

  protected supportLate(vertex: number): void {
    const { offsets, neighbours, weights } = this.order.problem, { state, slack } = this;
    for (let arc = offsets[vertex], end = offsets[vertex + 1]; arc < end; arc++) {
      const head = neighbours[arc];
      if (state[head] === QUEUED) slack[head] += weights![arc];
      else if (state[head] === PENDING) this.#supportPending(head, weights![arc]);
    }
  }

  #queue(vertex: number): void {
    this.state[vertex] = QUEUED;
    this.slack[vertex] = this.order.slack[vertex];
    this.firstLink[vertex] = END;
    this.touched[this.touchedCount++] = vertex;
    this.heap.push(vertex, this.time[vertex] = this.order.time[vertex]);
  }

  #supportPending(vertex: number, weight: number): void {
    const before = this.slack[vertex];
    this.slack[vertex] = before + weight;
    if (before < 0 && before + weight >= 0) this.ready[this.readyCount++] = vertex;
  }
}
