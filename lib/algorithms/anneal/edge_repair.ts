import { END, PENDING, QUEUED, Repair, UNTOUCHED } from "./repair.ts";

/** The repair where every edge counts 1, both ways. A link is a waiting vertex and the next link. */
export class EdgeRepair extends Repair {
  protected withdraw(vertex: number): void {
    const { time: oldTime, slack: oldSlack, problem: { offsets, neighbours } } = this.order;
    const { state, slack, time, firstLink, touched, heap } = this;
    const own = oldTime[vertex], first = offsets[vertex], end = offsets[vertex + 1];
    const links = this.linksWithRoom(2 * (end - first));
    // Who is later cannot be predicted, so those are first gathered without a branch.
    let linkCount = this.linkCount | 0, touchedCount = this.touchedCount | 0;
    for (let edge = first; edge < end; edge++) {
      const neighbour = links[linkCount] = neighbours[edge];
      linkCount = (linkCount + (+(oldTime[neighbour] > own) << 1)) | 0;
    }
    for (let link = this.linkCount | 0; link < linkCount; link += 2) {
      const neighbour = links[link];
      if (state[neighbour] === UNTOUCHED) {
        state[neighbour] = QUEUED;
        slack[neighbour] = oldSlack[neighbour];
        firstLink[neighbour] = END;
        touched[touchedCount++] = neighbour;
        heap.push(neighbour, time[neighbour] = oldTime[neighbour]);
      }
      slack[neighbour]--;
      links[link] = vertex;
      links[link + 1] = firstLink[neighbour];
      firstLink[neighbour] = link;
    }
    this.linkCount = linkCount;
    this.touchedCount = touchedCount;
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
    const { offsets, neighbours } = this.order.problem, { state, slack, ready } = this;
    let readyCount = this.readyCount | 0;
    for (let edge = offsets[vertex], end = offsets[vertex + 1]; edge < end; edge++) {
      const neighbour = neighbours[edge];
      if (state[neighbour] === QUEUED) slack[neighbour]++;
      else if (state[neighbour] === PENDING && ++slack[neighbour] === 0) {
        ready[readyCount++] = neighbour;
      }
    }
    this.readyCount = readyCount;
  }
}
