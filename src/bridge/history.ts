const MOST_STEPS = 200;

/** The states that edits have replaced, and those that were undone. */
export class History<T> {
  private past: T[] = [];
  private future: T[] = [];

  get can(): { undo: boolean; redo: boolean } {
    return { undo: this.past.length > 0, redo: this.future.length > 0 };
  }

  /** Before an edit replaces this state. */
  record(state: T): void {
    this.past = [...this.past.slice(1 - MOST_STEPS), state];
    this.future = [];
  }

  /** Changes what Undo will come back to. */
  amend(changes: Partial<T>): void {
    this.past = this.past.map((state) => ({ ...state, ...changes }));
  }

  /** The state to go to from this one, if there is any. */
  step(action: 'undo' | 'redo', state: T): T | undefined {
    const [from, to] = action === 'undo' ? [this.past, this.future] : [this.future, this.past];
    if (from.length > 0) to.push(state);
    return from.pop();
  }
}
