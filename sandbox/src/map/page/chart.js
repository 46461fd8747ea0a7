// Draws cells, routes, UEs, areas and reports.

/** @import { Areas, Geometry, State, Ue, World } from "./main.js" */
/** @import { Pair } from "./plane.js" */
import { byId, make } from "./panel.js";
import { between, boxAround, coverage, projectionFor } from "./plane.js";
import { Viewport } from "./viewport.js";

const MAST = "M-5 6L0-5L5 6M-2.5 2h5M-5.5-9a6 6 0 0 0 0 7M5.5-9a6 6 0 0 1 0 7";
/** Beyond so many cells or UEs, labels would hide the map. Each still has its tooltip. */
const MAX_LABELS = 40;
const MAX_IN_LEGEND = 6;
const MAX_REPORTS = 300;

/**
 * @param {Element} parent
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {string} [text]
 */
function add(parent, tag, attributes = {}, text) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.textContent = text ?? null;
  return parent.appendChild(element);
}

export class Chart {
  /** For each element, the function that repositions it after a pan or a zoom. @type {Map<Element, () => void>} */
  #placers = new Map();
  #isStale = true;
  #project;
  #viewport;
  #cells;
  #markers;
  /** When the last two polls returned. */
  #arrivals = [0, 0];

  /**
   * @param {World} world
   * @param {(ue: number) => void} onLocate
   */
  constructor(world, onLocate) {
    const points = [...world.cells.map((cell) => cell.mast), ...world.ues.flatMap((ue) => ue.route)];
    this.#project = projectionFor(points);
    const scene = boxAround(points.map(this.#project));
    this.#viewport = new Viewport(scene, () => (this.#isStale = true));
    const masts = world.cells.map((cell) => this.#project(cell.mast));
    this.#cells = masts.map((mast) => coverage(mast, masts, 30 * Math.max(...scene.size, 100)));
    this.#addCells(world, masts);
    this.#markers = world.ues.map((ue, index) => this.#addUe(ue, world.ues.length <= MAX_LABELS, () => onLocate(index)));
    requestAnimationFrame(() => this.#draw());
  }

  /**
   * @param {World} world
   * @param {Pair[]} masts
   */
  #addCells({ cells }, masts) {
    const tacs = [...new Set(cells.map((cell) => cell.tac))];
    const hue = (/** @type {string} */ tac) => String(260 - 97 * tacs.indexOf(tac));
    cells.forEach(({ name, tac }, index) => {
      const outline = this.#addPath(byId("cells"), [this.#cells[index]]);
      outline.style.setProperty("--hue", hue(tac));
      add(outline, "title", {}, `${name}, tracking area ${tac}`);
      const mast = add(byId("masts"), "g");
      add(mast, "path", { d: MAST });
      // Put the label on the side away from the middle, which is less crowded.
      if (cells.length <= MAX_LABELS) add(mast, "text", { y: masts[index][1] < 0 ? 22 : -16 }, name);
      this.#placers.set(mast, () => this.#move(mast, masts[index]));
    });
    for (const tac of tacs.slice(0, MAX_IN_LEGEND)) {
      const swatch = make("i", "tac");
      swatch.style.setProperty("--hue", hue(tac));
      byId("legend").append(make("li", "", swatch, `TA ${tac}`));
    }
  }

  /**
   * @param {Ue} ue
   * @param {boolean} hasLabel
   * @param {() => void} locate
   */
  #addUe(ue, hasLabel, locate) {
    if (ue.route.length > 1) this.#addPath(byId("routes"), [ue.route.map(this.#project)]);
    const element = add(byId("ues"), "g", { tabindex: 0, role: "button", "aria-label": `Locate ${ue.supi}` });
    element.classList.toggle("refuses", ue.refusal !== null);
    add(element, "title", {}, ue.supi);
    add(element, "circle", { class: "halo", r: 13 });
    add(element, "circle", { class: "dot", r: 6 });
    add(element, "text", { y: 23 }, hasLabel ? ue.name : "");
    const note = add(element, "text", { class: "note", y: 36, display: hasLabel ? "inline" : "none" });
    const start = this.#project(ue.route[0]);
    const marker = { ue, element, note, from: start, to: start, climbs: false, altitude: NaN };
    element.addEventListener("click", locate);
    element.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      locate();
    });
    element.addEventListener("focus", () => this.#viewport.reveal(marker.to));
    return marker;
  }

  /**
   * @param {Element} parent
   * @param {Pair[][]} rings A ring of one point is drawn as a dot.
   */
  #addPath(parent, rings) {
    const path = add(parent, "path");
    const trace = (/** @type {Pair[]} */ ring) => {
      const corners = ring.map((point) => this.#viewport.toScreen(point).map((pixels) => pixels.toFixed(1)));
      return `M${corners.join("L")}${ring.length === 1 ? "m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0" : ""}Z`;
    };
    const place = () => path.setAttribute("d", rings.filter((ring) => ring.length > 0).map(trace).join(""));
    place();
    this.#placers.set(path, place);
    return path;
  }

  /**
   * @param {Element} parent
   * @param {Geometry} shape
   */
  #addShape(parent, shape) {
    const rings =
      shape.type === "Point" ? [[shape.coordinates]] : shape.type === "Polygon" ? shape.coordinates : shape.coordinates.flat();
    return this.#addPath(parent, rings.map((ring) => ring.map(this.#project)));
  }

  /**
   * @param {Element} element
   * @param {Pair} point
   */
  #move(element, point) {
    element.setAttribute("transform", `translate(${this.#viewport.toScreen(point).map((pixels) => pixels.toFixed(1))})`);
  }

  /** @param {Element} element */
  #remove(element) {
    for (const gone of [element, ...element.children]) this.#placers.delete(gone);
    element.remove();
  }

  /** Draws one frame. Each UE is interpolated between its last two polled positions. */
  #draw() {
    if (this.#isStale) this.#placers.forEach((place) => place());
    this.#isStale = false;
    const [before, last] = this.#arrivals;
    const isSmooth = last - before < 1000 && !matchMedia("(prefers-reduced-motion)").matches;
    const share = isSmooth ? Math.min(1, (performance.now() - last) / (last - before || 1)) : 1;
    for (const { element, from, to } of this.#markers) this.#move(element, between(from, to, share));
    requestAnimationFrame(() => this.#draw());
  }

  /** @param {State["ues"]} ues */
  moveUes(ues) {
    this.#arrivals = [this.#arrivals[1], performance.now()];
    ues.forEach(({ at, altitude, isAsleep }, index) => {
      const marker = this.#markers[index];
      const here = this.#project(at);
      marker.from = Number.isNaN(marker.altitude) ? here : marker.to;
      marker.to = here;
      marker.climbs ||= Math.abs(altitude - marker.altitude) > 0;
      marker.altitude = altitude;
      marker.element.classList.toggle("asleep", isAsleep);
      marker.note.textContent = marker.ue.refusal ?? (isAsleep ? "asleep" : marker.climbs ? `altitude ${altitude} m` : "");
    });
  }

  /**
   * Draws the shapes of new reports. Each fades out, and is then removed.
   * @param {Geometry[]} shapes
   */
  showReports(shapes) {
    const layer = byId("reports");
    for (const shape of shapes) {
      const path = this.#addShape(layer, shape);
      path.addEventListener("animationend", () => this.#remove(path));
    }
    [...layer.querySelectorAll(":not(.chosen)")].slice(0, -MAX_REPORTS).forEach((path) => this.#remove(path));
  }

  /**
   * Highlights these shapes, in place of those that were highlighted.
   * @param {Geometry[]} shapes
   */
  chooseReports(shapes) {
    byId("reports").querySelectorAll(".chosen").forEach((path) => this.#remove(path));
    for (const shape of shapes) this.#addShape(byId("reports"), shape).classList.add("chosen");
  }

  /**
   * @param {number} session
   * @param {Areas} areas
   */
  addAreas(session, { cells, shapes }) {
    const group = add(byId("areas"), "g", { id: `area-${session}` });
    for (const cell of cells) this.#addPath(group, [this.#cells[cell]]);
    for (const shape of shapes) this.#addShape(group, shape);
  }

  /** @param {number} session */
  removeAreas(session) {
    const group = document.getElementById(`area-${session}`);
    if (group) this.#remove(group);
  }

  /** @param {number | null} session */
  chooseAreas(session) {
    for (const group of byId("areas").children) group.classList.toggle("chosen", group.id === `area-${session}`);
  }
}
