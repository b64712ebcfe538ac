import { END, PENDING, QUEUED, Repair, UNTOUCHED } from "./repair.ts";

/** The repair where every edge counts 1, both ways. A link is a waiting vertex and the next link. */
export class EdgeRepair extends Repair {
  protected withdraw(vertex: number): void {
    const { time, problem: { offsets, neighbours } } = this.order,
      { state, slack, firstLink } = this;
    const own = time[vertex], first = offsets[vertex], end = offsets[vertex + 1];
    const links = this.linksWithRoom(2 * (end - first));
    let link = this.linkCount | 0;
    for (let edge = first; edge < end; edge++) {
      const neighbour = neighbours[edge];
      if (time[neighbour] <= own) continue;
      if (state[neighbour] === UNTOUCHED) this.queue(neighbour);
      slack[neighbour]--;
      links[link] = vertex;
      links[link + 1] = firstLink[neighbour];
      firstLink[neighbour] = link;
      link += 2;
    }
    this.linkCount = link;
  }

  protected supportWaiting(vertex: number): void {
    const { state, slack, links } = this;
    for (let link = this.firstLink[vertex]; link !== END; link = links[link + 1]) {
      const waiter = links[link];
      if (state[waiter] === PENDING && ++slack[waiter] === 0) {
        this.ready[this.readyCount++] = waiter;
      }
    }
  }

  protected supportLate(vertex: number): void {
    const { offsets, neighbours } = this.order.problem, { state, slack } = this;
    for (let edge = offsets[vertex], end = offsets[vertex + 1]; edge < end; edge++) {
      const neighbour = neighbours[edge];
      if (state[neighbour] === QUEUED) slack[neighbour]++;
      else if (state[neighbour] === PENDING && ++slack[neighbour] === 0) {
        this.ready[this.readyCount++] = neighbour;
      }
    }
  }
}
