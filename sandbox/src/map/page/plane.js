// Geometry in a plane of metres, east and north of the scenario's middle.

/** @typedef {[number, number]} Pair Longitude and latitude, or x and y. */

const EARTH_RADIUS = 6371008.8;
const RADIAN = Math.PI / 180;

/**
 * An azimuthal equidistant projection around the middle of these points. It works at a pole and across the date line.
 * @param {Pair[]} points
 * @returns {(point: Pair) => Pair}
 */
export function projectionFor(points) {
  const sum = (/** @type {(lon: number, lat: number) => number} */ part) =>
    points.reduce((total, [lon, lat]) => total + part(lon * RADIAN, lat * RADIAN), 0);
  const x = sum((lon, lat) => Math.cos(lat) * Math.cos(lon));
  const y = sum((lon, lat) => Math.cos(lat) * Math.sin(lon));
  const z = sum((_, lat) => Math.sin(lat));
  const lon0 = Math.atan2(y, x);
  const lat0 = Math.atan2(z, Math.hypot(x, y));
  return (point) => {
    const lon = point[0] * RADIAN - lon0;
    const lat = point[1] * RADIAN;
    const east = Math.cos(lat) * Math.sin(lon);
    const north = Math.cos(lat0) * Math.sin(lat) - Math.sin(lat0) * Math.cos(lat) * Math.cos(lon);
    const up = Math.sin(lat0) * Math.sin(lat) + Math.cos(lat0) * Math.cos(lat) * Math.cos(lon);
    const across = Math.hypot(east, north);
    const stretch = across > 0 ? (EARTH_RADIUS * Math.atan2(across, up)) / across : 0;
    return [east * stretch, north * stretch];
  };
}

/**
 * The outline of what is nearer to one mast than to any other, as far as `reach` from the middle.
 * @param {Pair} mast
 * @param {Pair[]} masts
 * @param {number} reach
 */
export function coverage(mast, masts, reach) {
  /** @type {Pair[]} */
  let outline = [[-reach, -reach], [reach, -reach], [reach, reach], [-reach, reach]];
  for (const other of masts) {
    const beyond = (/** @type {Pair} */ [x, y]) =>
      (x - (mast[0] + other[0]) / 2) * (other[0] - mast[0]) + (y - (mast[1] + other[1]) / 2) * (other[1] - mast[1]);
    outline = outline.flatMap((corner, index, corners) => {
      const next = corners[(index + 1) % corners.length];
      const kept = beyond(corner) <= 0 ? [corner] : [];
      const share = beyond(corner) / (beyond(corner) - beyond(next));
      return beyond(corner) * beyond(next) < 0 ? [...kept, between(corner, next, share)] : kept;
    });
  }
  return outline;
}

/**
 * @param {Pair} from
 * @param {Pair} to
 * @param {number} share
 * @returns {Pair}
 */
export function between(from, to, share) {
  return [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
}

/**
 * The middle and the size of the box around some points.
 * @param {Pair[]} points
 * @returns {{middle: Pair, size: Pair}}
 */
export function boxAround(points) {
  const [[west, east], [south, north]] = [0, 1].map((axis) =>
    points.reduce(([low, high], point) => [Math.min(low, point[axis]), Math.max(high, point[axis])], [Infinity, -Infinity]),
  );
  return { middle: [(west + east) / 2, (south + north) / 2], size: [east - west, north - south] };
}
