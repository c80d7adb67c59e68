// @ts-check
/** @import { Request } from "../model.js" */

const PATIENCE_MILLIS = 30_000;
const PASSING_STATUSES = [408, 429, 502, 503, 504];
const AROUND_TOKEN = /^[\s"'“”‘’„«»]+|[\s"'“”‘’„«»]+$/g;

/** A request that got no answer, with the cause in words for the user. */
export class Failure extends Error {
  /**
   * @param {string} message
   * @param {number} [status] absent if the service was not reached
   * @param {number} [retryAfterSeconds]
   */
  constructor(message, status, retryAfterSeconds) {
    super(message);
    this.status = status;
    this.retryAfterSeconds = retryAfterSeconds;
  }

  /** Whether the same request may succeed later. */
  get isPassing() {
    return this.status === undefined || PASSING_STATUSES.includes(this.status);
  }
}

export class Client {
  /** Whether the service has asked for a token. */
  needsToken = false;
  /** It is never stored or shared. */
  #token = "";

  /**
   * Takes a token as it was pasted, perhaps in quotes. Says whether a header can carry it.
   *
   * @param {string} pasted
   */
  useToken(pasted) {
    const token = pasted.replace(AROUND_TOKEN, "");
    const isSendable = /^[ -~]+$/.test(token);
    if (isSendable) this.#token = token;
    return isSendable;
  }

  /**
   * @param {Request} request
   * @param {AbortSignal} [signal]
   */
  async post({ route, body }, signal) {
    const headers = {
      "Content-Type": "application/json",
      ...(this.#token && { Authorization: `Bearer ${this.#token}` }),
    };
    try {
      return parse(await getText(route, { method: "POST", headers, body: JSON.stringify(body), signal }));
    } catch (error) {
      if (!(error instanceof Failure) || error.status !== 401) throw error;
      this.needsToken = true;
      throw new Failure(headers.Authorization ? "The service refused this token." : "This service needs a token.", 401);
    }
  }
}

/** @param {string} route */
export async function getJson(route) {
  return parse(await getText(route));
}

/**
 * @param {string} route
 * @param {RequestInit} [init]
 */
export async function getText(route, init = {}) {
  const timeout = AbortSignal.timeout(PATIENCE_MILLIS);
  try {
    const response = await fetch(route, { ...init, signal: AbortSignal.any([timeout, init.signal ?? timeout]) });
    if (!response.ok) throw await refusal(response);
    return await response.text();
  } catch (error) {
    if (error instanceof Failure) throw error;
    throw new Failure(timeout.aborted ? "The service did not answer in time." : "The service cannot be reached.");
  }
}

/** @param {string} text */
function parse(text) {
  try {
    return JSON.parse(text);
  } catch {
    throw new Failure("Something other than Tenon answered.");
  }
}

/** @param {Response} response */
async function refusal(response) {
  const { status, headers } = response;
  // A proxy's own error page is no problem document.
  const detail = (await response.json().catch(() => null))?.detail ?? `status ${status}`;
  return new Failure(describe(status, detail), status, Number(headers.get("Retry-After")) || undefined);
}

/**
 * @param {number} status
 * @param {string} detail
 */
function describe(status, detail) {
  if (status === 429 || status === 503) return `The service is busy: ${detail}.`;
  return status < 500 ? `The request was refused: ${detail}.` : `The service failed: ${detail}.`;
}
