// Which part of the plane is in view, and the ways to change that.

/** @import { Pair } from "./plane.js" */
import { byId } from "./panel.js";

const ZOOM_STEP = 1.5;
const KEY_PAN = 60;
/** Pixels that a pointer may move in a click. */
const DRAG_THRESHOLD = 4;

export class Viewport {
  /** @type {Pair} */
  #middle = [0, 0];
  #pixelsPerMetre = 1;
  #isFitted = true;
  #surface = byId("chart");
  #size = this.#surface.getBoundingClientRect();
  #scene;
  #onChange;

  /**
   * @param {{middle: Pair, size: Pair}} scene
   * @param {() => void} onChange
   */
  constructor(scene, onChange) {
    this.#scene = scene;
    this.#onChange = onChange;
    new ResizeObserver(() => {
      this.#size = this.#surface.getBoundingClientRect();
      if (this.#isFitted) this.#fit();
      else this.#changed();
    }).observe(this.#surface);
    byId("zoom-in").onclick = () => this.#zoom(ZOOM_STEP);
    byId("zoom-out").onclick = () => this.#zoom(1 / ZOOM_STEP);
    byId("fit").onclick = () => this.#fit();
    this.#surface.onkeydown = (event) => this.#press(event);
    this.#surface.onpointerdown = (event) => this.#drag(event);
    this.#surface.addEventListener("wheel", (event) => this.#scroll(event), { passive: false });
  }

  /**
   * @param {Pair} point
   * @returns {Pair}
   */
  toScreen([x, y]) {
    return [
      this.#size.width / 2 + (x - this.#middle[0]) * this.#pixelsPerMetre,
      this.#size.height / 2 - (y - this.#middle[1]) * this.#pixelsPerMetre,
    ];
  }

  /** @param {Pair} point */
  reveal(point) {
    const [x, y] = this.toScreen(point);
    const { width, height } = this.#size;
    if (x < 0 || y < 0 || x > width || y > height) this.#pan(x - width / 2, y - height / 2);
  }

  #fit() {
    const [width, height] = this.#scene.size.map((metres) => Math.max(metres, 100));
    this.#middle = this.#scene.middle;
    this.#pixelsPerMetre = 0.62 * Math.min(this.#size.width / width, this.#size.height / height) || 1;
    this.#isFitted = true;
    this.#changed();
  }

  /**
   * @param {number} right
   * @param {number} down
   */
  #pan(right, down) {
    this.#middle = [this.#middle[0] + right / this.#pixelsPerMetre, this.#middle[1] - down / this.#pixelsPerMetre];
    this.#isFitted = false;
    this.#changed();
  }

  /**
   * @param {number} factor
   * @param {Pair} fixed The pixel that does not move, as an offset from the middle.
   */
  #zoom(factor, fixed = [0, 0]) {
    this.#pan(...fixed);
    this.#pixelsPerMetre = Math.min(Math.max(this.#pixelsPerMetre * factor, 1e-5), 200);
    this.#pan(-fixed[0], -fixed[1]);
  }

  /** @param {WheelEvent} event */
  #scroll(event) {
    event.preventDefault();
    const { left, top, width, height } = this.#surface.getBoundingClientRect();
    const factor = ZOOM_STEP ** -Math.max(-1, Math.min(1, event.deltaY / 200));
    this.#zoom(factor, [event.clientX - left - width / 2, event.clientY - top - height / 2]);
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    /** @type {Record<string, (() => void) | undefined>} */
    const actions = {
      ArrowLeft: () => this.#pan(-KEY_PAN, 0),
      ArrowRight: () => this.#pan(KEY_PAN, 0),
      ArrowUp: () => this.#pan(0, -KEY_PAN),
      ArrowDown: () => this.#pan(0, KEY_PAN),
      "+": () => this.#zoom(ZOOM_STEP),
      "=": () => this.#zoom(ZOOM_STEP),
      "-": () => this.#zoom(1 / ZOOM_STEP),
      0: () => this.#fit(),
    };
    const action = actions[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }

  /** @param {PointerEvent} start */
  #drag(start) {
    let last = start;
    this.#surface.onpointermove = (event) => {
      if (event.buttons === 0) this.#surface.onpointermove = null;
      const right = last.clientX - event.clientX;
      const down = last.clientY - event.clientY;
      if (event.buttons === 0 || event.pointerId !== start.pointerId) return;
      if (last === start && Math.hypot(right, down) < DRAG_THRESHOLD) return;
      // Capture only once this is a drag, because a captured pointer cannot click a UE.
      this.#surface.setPointerCapture(event.pointerId);
      this.#pan(right, down);
      last = event;
    };
  }

  #changed() {
    const longest = 110 / this.#pixelsPerMetre;
    const decade = 10 ** Math.floor(Math.log10(longest));
    const metres = decade * ([5, 2].find((digit) => digit * decade <= longest) ?? 1);
    const scale = byId("scale");
    scale.textContent = metres < 1000 ? `${Number(metres.toPrecision(1))} m` : `${metres / 1000} km`;
    scale.style.width = `${metres * this.#pixelsPerMetre}px`;
    this.#onChange();
  }
}
