import { END, FIRST_LINK, PENDING, QUEUED, Repair, SLACK, STATE, UNTOUCHED } from "./repair.ts";

/** The repair where every edge counts 1, both ways. A link is a waiting vertex and the next link. */
export class EdgeRepair extends Repair {
  protected withdraw(vertex: number): void {
    const { time, slack: oldSlack, problem: { offsets, neighbours } } = this.order;
    const { records, touched, heap } = this;
    const own = time[vertex];
    const first = offsets[vertex];
    const end = offsets[vertex + 1];
    const links = this.linksWithRoom(2 * (end - first));
    // Who is later cannot be predicted, so those are first gathered without a branch.
    let linkCount = this.linkCount | 0;
    let touchedCount = this.touchedCount | 0;
    for (let edge = first; edge < end; edge++) {
      const neighbour = links[linkCount] = neighbours[edge];
      linkCount = (linkCount + (+(time[neighbour] > own) << 1)) | 0;
    }
    for (let link = this.linkCount | 0; link < linkCount; link += 2) {
      const neighbour = links[link];
      if (records[neighbour << 2 | STATE] === UNTOUCHED) {
        records[neighbour << 2 | STATE] = QUEUED;
        records[neighbour << 2 | SLACK] = oldSlack[neighbour];
        records[neighbour << 2 | FIRST_LINK] = END;
        touched[touchedCount++] = neighbour;
        heap.push(neighbour, time[neighbour]);
      }
      records[neighbour << 2 | SLACK]--;
      links[link] = vertex;
      links[link + 1] = records[neighbour << 2 | FIRST_LINK];
      records[neighbour << 2 | FIRST_LINK] = link;
    }
    this.linkCount = linkCount;
    this.touchedCount = touchedCount;
  }

  protected supportWaiting(vertex: number): void {
    const { records, links } = this;
    for (let link = this.records[vertex << 2 | FIRST_LINK]; link !== END; link = links[link + 1]) {
      const waiter = links[link];
      if (records[waiter << 2 | STATE] === PENDING && ++records[waiter << 2 | SLACK] === 0) {
        this.ready[this.readyCount++] = waiter;
      }
    }
  }

  protected supportAfterDelay(vertex: number): void {
    const { offsets, neighbours } = this.order.problem;
    const { records, ready } = this;
    let readyCount = this.readyCount | 0;
    for (let edge = offsets[vertex], end = offsets[vertex + 1]; edge < end; edge++) {
      const neighbour = neighbours[edge];
      if (records[neighbour << 2 | STATE] === QUEUED) records[neighbour << 2 | SLACK]++;
      else if (
        records[neighbour << 2 | STATE] === PENDING && ++records[neighbour << 2 | SLACK] === 0
      ) {
        ready[readyCount++] = neighbour;
      }
    }
    this.readyCount = readyCount;
  }
}
