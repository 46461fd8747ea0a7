// The lists beside the map, and the card on it. Data goes only into text nodes, so that it cannot inject markup.

/** @import { Entry, Geometry, Located, Session, Ue } from "./main.js" */

const MAX_ENTRIES = 50;

/** @param {string} id */
export function byId(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`the page has no #${id}`);
  return element;
}

/**
 * @param {string} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 */
export function make(tag, className, ...children) {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

/**
 * Calls `choose` with whether the pointer or the focus is on an element.
 * @param {HTMLElement} element
 * @param {(isChosen: boolean) => void} choose
 */
function whenChosen(element, choose) {
  for (const event of ["pointerenter", "focusin"]) element.addEventListener(event, () => choose(true));
  for (const event of ["pointerleave", "focusout"]) element.addEventListener(event, () => choose(false));
}

/**
 * Adds a session's row, or brings it up to date.
 * @param {Session} session
 * @param {(session: number | null) => void} choose
 */
export function showSession(session, choose) {
  let row = document.getElementById(`session-${session.id}`);
  if (!row) {
    const title = make("span", "title", [session.kind, session.terms].filter(Boolean).join(" · "));
    const reference = make("span", "aside", session.reference.length > 12 ? `${session.reference.slice(0, 12)}…` : session.reference);
    reference.title = `ldrReference ${session.reference}`;
    row = make("li", "", title, make("span", "outcome"), make("span", "subject", session.subject ?? ""), reference);
    row.id = `session-${session.id}`;
    row.tabIndex = 0;
    whenChosen(row, (isChosen) => choose(isChosen ? session.id : null));
    byId("sessions").prepend(row);
  }
  row.children[1].textContent = `${session.notifications} sent`;
}

/** @param {number} session */
export function removeSession(session) {
  byId(`session-${session}`).remove();
}

/** @param {Entry} entry */
function summaryOf(entry) {
  const faults = entry.faults.map(([pointer, reason]) => make("span", "why", make("code", "", pointer), ` ${reason}`));
  const detail = entry.detail && faults.length === 0 ? [make("span", "why", entry.detail)] : [];
  return [
    make("span", "title", entry.direction === "request" ? entry.title.replaceAll("_", "-") : entry.title),
    make("span", "outcome", entry.outcome),
    make("span", "subject", entry.subject ?? ""),
    make("time", "aside", new Date(entry.time).toLocaleTimeString("en-GB")),
    ...faults,
    ...detail,
  ];
}

/** @param {Entry} entry */
function bodiesOf({ message, answer }) {
  const bodies = [message, answer].flatMap((json) => (json ? [make("pre", "", JSON.stringify(JSON.parse(json), null, 2))] : []));
  return message ? bodies : [make("pre", "", "The message was not kept: it is too large, or was refused before the simulator saw it."), ...bodies];
}

/**
 * Adds an entry's row, or gives it its outcome. Returns whether it is new.
 * @param {Entry} entry
 * @param {(shapes: Geometry[]) => void} choose
 */
export function showEntry(entry, choose) {
  const list = byId(`${entry.direction}s`);
  const known = document.getElementById(`entry-${entry.id}`);
  const details = known ?? make("details", "", make("summary", ""));
  const summary = details.children[0];
  summary.className = entry.tone;
  summary.replaceChildren(...summaryOf(entry));
  details.ontoggle = () => {
    details.querySelectorAll("pre").forEach((body) => body.remove());
    details.append(...bodiesOf(entry));
  };
  if (known) return false;
  details.id = `entry-${entry.id}`;
  whenChosen(details, (isChosen) => choose(isChosen ? entry.shapes : []));
  list.prepend(make("li", "", details));
  // Drop the oldest rows, unless they are expanded or have the focus.
  const old = [...list.children].slice(MAX_ENTRIES);
  old.filter((row) => !row.querySelector("[open], :focus")).forEach((row) => row.remove());
  return true;
}

/** @param {string} text */
function shellWord(text) {
  return /^[\w./:@%+,-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** @param {Located | null} located */
function inWords(located) {
  const estimate = located?.answer?.locationEstimate;
  if (!estimate) return located?.refusal ?? "Asking…";
  return `${estimate.point.lat.toFixed(6)}, ${estimate.point.lon.toFixed(6)} ±${estimate.uncertainty} m`;
}

/**
 * @param {Ue} ue
 * @param {string} apiRoot
 * @param {Located | null} located Null until the response has come.
 */
export function showLocated(ue, apiRoot, located) {
  const result = byId("located-result");
  const command = byId("command");
  byId("located-name").textContent = ue.name;
  result.textContent = inWords(located);
  result.className = located?.refusal ? "bad" : "";
  command.textContent = `ngmlc locate --gmlc ${shellWord(apiRoot)} --supi${ue.supi.startsWith("-") ? "=" : " "}${shellWord(ue.supi)}`;
  result.hidden = false;
  command.hidden = false;
}
