// @ts-check
import { Failure } from "./client.js";

const LONGEST_WAIT_SECONDS = 30;
const SLOW_MILLIS = 4000;

/** Runs one task at a time. A new one aborts the last, so a late answer never overwrites a newer one. */
export class Latest {
  #current = new AbortController();
  /** @type {number | undefined} runs from the first task that got no reply, however many have replaced it */
  #slowTimer;

  /**
   * @template Answer
   * @param {object} task
   * @param {number} [task.delayMillis] a pause first, in which the next keystroke may replace the task
   * @param {(signal: AbortSignal) => Promise<Answer>} task.ask
   * @param {(answer: Answer, signal: AbortSignal) => void} task.answered its signal aborts when the answer gets stale
   * @param {() => void} [task.slow] called when no task has had a reply for some seconds
   * @param {(failure: Failure, retrySeconds?: number) => void} [task.failed] with this, a passing failure is retried
   */
  async run({ delayMillis = 0, ask, answered, slow, failed }) {
    this.#abort();
    const { signal } = this.#current;
    await pause(delayMillis);
    for (let attempt = 0; !signal.aborted; attempt++) {
      if (slow) this.#slowTimer ??= window.setTimeout(slow, SLOW_MILLIS);
      try {
        const answer = await ask(signal).finally(() => signal.aborted || this.#stopTimer());
        if (!signal.aborted) answered(answer, signal);
        return;
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        if (signal.aborted || !failed) return;
        if (!error.isPassing) return failed(error);
        const seconds = Math.max(error.retryAfterSeconds ?? 0, Math.min(2 ** attempt, LONGEST_WAIT_SECONDS));
        failed(error, seconds);
        await pause(seconds * 1000);
      }
    }
  }

  cancel() {
    this.#stopTimer();
    this.#abort();
  }

  #stopTimer() {
    clearTimeout(this.#slowTimer);
    this.#slowTimer = undefined;
  }

  #abort() {
    this.#current.abort();
    this.#current = new AbortController();
  }
}

/** @param {number} millis */
function pause(millis) {
  return new Promise((resume) => setTimeout(resume, millis));
}
