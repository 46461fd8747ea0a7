// Polls the sandbox for changes, one request at a time, and passes them to the chart and the panel.

/** @import { Pair } from "./plane.js" */
import { Chart } from "./chart.js";
import { byId, removeSession, showEntry, showLocated, showSession } from "./panel.js";

/**
 * What `views.rs` and `routes.rs` send.
 * @typedef {{type: "Point", coordinates: Pair} | {type: "Polygon", coordinates: Pair[][]}
 *   | {type: "MultiPolygon", coordinates: Pair[][][]}} Geometry
 * @typedef {{supi: string, name: string, route: Pair[], refusal: string | null}} Ue
 * @typedef {{run: string, apiRoot: string, speed: number, isCut: boolean, ues: Ue[],
 *   cells: {name: string, tac: string, mast: Pair}[]}} World
 * @typedef {{id: number, kind: string, terms: string | null, subject: string | null, reference: string,
 *   notifications: number, hasArea: boolean}} Session
 * @typedef {{id: number, direction: "request" | "notification", time: string, title: string, subject: string | null,
 *   tone: string, outcome: string, detail: string | null, faults: [string, string][], message: string | null,
 *   answer: string | null, shapes: Geometry[]}} Entry
 * @typedef {{run: string, revision: number, time: number, sessions: Session[], sessionCount: number, entries: Entry[],
 *   ues: {at: Pair, altitude: number, isAsleep: boolean}[]}} State
 * @typedef {{cells: number[], shapes: Geometry[]}} Areas
 * @typedef {{refusal?: string,
 *   answer?: {locationEstimate?: {point: {lat: number, lon: number}, uncertainty: number}}}} Located
 */

const POLL_INTERVAL_MS = 200;
const RETRY_MS = 1000;
const TIMEOUT_MS = 40_000;

/**
 * @template T
 * @param {string} path
 * @returns {Promise<T>}
 */
async function fetchJson(path, method = "GET") {
  const response = await fetch(path, { method, signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

/**
 * Retries until the sandbox responds, and shows the state of the connection.
 * @template T
 * @param {string} path
 * @returns {Promise<T>}
 */
async function fetchWithRetry(path) {
  for (;;) {
    /** @type {T | null} */
    const answer = await fetchJson(path).catch(() => null);
    const status = byId("status");
    const words = answer ? "● Live" : "The sandbox does not answer";
    if (status.textContent !== words) status.textContent = words;
    status.className = answer ? "live" : "";
    if (answer) return answer;
    await sleep(RETRY_MS);
  }
}

/** @param {number} milliseconds */
function sleep(milliseconds) {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** @type {World} */
const world = await fetchWithRetry("world");
const chart = new Chart(world, locate);
/** @type {Set<number>} */
const listed = new Set();
let lastClick = 0;

/** @param {number} ue */
async function locate(ue) {
  const click = ++lastClick;
  showLocated(world.ues[ue], world.apiRoot, null);
  /** @type {Located} */
  const located = await fetchJson(`locate/${ue}`, "POST").catch((error) => ({ refusal: String(error) }));
  if (click === lastClick) showLocated(world.ues[ue], world.apiRoot, located);
}

/** @param {State} state */
async function showSessions({ sessions, sessionCount }) {
  byId("session-count").textContent = sessionCount > sessions.length ? `(the newest ${sessions.length} of ${sessionCount})` : "";
  for (const id of listed) {
    if (sessions.some((session) => session.id === id)) continue;
    listed.delete(id);
    removeSession(id);
    chart.removeAreas(id);
  }
  for (const session of sessions.toReversed()) {
    showSession(session, (id) => chart.chooseAreas(id));
    const needsArea = session.hasArea && !listed.has(session.id);
    listed.add(session.id);
    // The request fails if the session has ended meanwhile.
    /** @type {Areas | null} */
    const areas = needsArea ? await fetchJson(`areas/${session.id}`).catch(() => null) : null;
    if (areas) chart.addAreas(session.id, areas);
  }
}

/** @param {number} seconds */
function showClock(seconds) {
  const elapsed = `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;
  const parts = [`${elapsed} simulated`, world.speed !== 1 && `speed ${world.speed}`, world.isCut && "not all cells and UEs are shown"];
  byId("clock").textContent = parts.filter(Boolean).join(" · ");
}

byId("api-root").textContent = world.apiRoot;
for (let revision = -1; ; await sleep(document.hidden ? RETRY_MS : POLL_INTERVAL_MS)) {
  /** @type {State} */
  const state = await fetchWithRetry(`state/${Math.max(revision, 0)}`);
  if (state.run !== world.run) break;
  chart.moveUes(state.ues);
  showClock(state.time);
  for (const entry of state.entries) {
    const isNew = showEntry(entry, (shapes) => chart.chooseReports(shapes));
    // Entries from before the page was opened go into the lists, but are not drawn on the map.
    if (isNew && revision >= 0) chart.showReports(entry.shapes);
  }
  await showSessions(state);
  revision = state.revision;
}
// The run id has changed: the sandbox was restarted, perhaps with another scenario.
location.reload();
