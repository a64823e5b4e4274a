// A binary heap of circle events. Each knows its slot, so a false alarm can leave at once, and the heap stays no larger
// than the beach line. Every operation takes O(log n).
import type { CircleEvent } from "./circle-event.ts";

/** Invariant: no event is lower than its parent, and the parent of slot i is slot (i - 1) >> 1. */
export class EventQueue {
  private readonly events: CircleEvent[] = [];

  lowest(): CircleEvent | undefined {
    return this.events[0];
  }

  add(event: CircleEvent): void {
    this.rise(event, this.events.push(event) - 1);
  }

  /** The gap sinks to the bottom, where the last event fills it. */
  remove(event: CircleEvent): void {
    const { events } = this;
    const last = events.pop() as CircleEvent;
    if (last === event) return;
    let gap = event.slot;
    for (let child = 2 * gap + 1; child < events.length; child = 2 * gap + 1) {
      if (child + 1 < events.length && events[child + 1].isBelow(events[child])) child++;
      this.put(events[child], gap);
      gap = child;
    }
    this.rise(last, gap);
  }

  private rise(event: CircleEvent, from: number): void {
    const { events } = this;
    let gap = from;
    while (gap > 0 && event.isBelow(events[(gap - 1) >> 1])) {
      this.put(events[(gap - 1) >> 1], gap);
      gap = (gap - 1) >> 1;
    }
    this.put(event, gap);
  }

  private put(event: CircleEvent, slot: number): void {
    this.events[slot] = event;
    event.slot = slot;
  }
}
