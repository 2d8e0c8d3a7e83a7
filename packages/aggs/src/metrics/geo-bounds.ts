import { isRecord } from '@ogive/core';
import type { Agg } from '../agg.js';
import { numberIn, type ValueKind } from '../fields/kinds.js';
import { sourceOf } from '../fields/source.js';
import type { Params } from '../params.js';
import { storedNumbers } from '../stored.js';

type LonLat = [lon: number, lat: number];

/** The least, then the greatest: of the latitudes, the longitudes from 0 up, and those below 0. */
type GeoExtremes = number[];

function coordinatesOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  if (isRecord(value)) {
    return /^point$/i.test(String(value.type)) && Array.isArray(value.coordinates)
      ? value.coordinates
      : [value.lon, value.lat];
  }
  if (typeof value !== 'string') return [];
  return /^\s*POINT\s*\(([^)]*)\)\s*$/i.exec(value)?.[1].trim().split(/\s+/) ?? value.split(',', 2).reverse();
}

const POINT: ValueKind<LonLat> = {
  name: 'a point: { lat, lon }, [lon, lat], "lat,lon", GeoJSON or WKT, within ±90 and ±180',
  families: ['other'],
  isOne: (array) => typeof array[0] === 'number',
  parse(value) {
    const [lon = Number.NaN, lat = Number.NaN] = coordinatesOf(value).map(numberIn);
    return Math.abs(lon) <= 180 && Math.abs(lat) <= 90 ? [lon, lat] : undefined;
  },
};

export function geoBounds(params: Params): Agg<GeoExtremes> {
  const field = sourceOf(params, POINT);
  const wraps = params.flag('wrap_longitude', true);
  const stretch = (bounds: GeoExtremes, place: number, low: number, high = low): void => {
    bounds[place] = Math.min(bounds[place], low);
    bounds[place + 1] = Math.max(bounds[place + 1], high);
  };
  return {
    read(doc) {
      field.read(doc);
      return 0;
    },
    collect(bounds) {
      for (const [lon, lat] of field.values.slice(0, field.length)) {
        stretch(bounds, 0, lat);
        stretch(bounds, lon >= 0 ? 2 : 4, lon);
      }
    },
    create: () => [0, 2, 4].flatMap(() => [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY]),
    merge(bounds, other) {
      for (const place of [0, 2, 4]) stretch(bounds, place, other[place], other[place + 1]);
    },
    save: (bounds) => bounds,
    load: (data) => [...storedNumbers(params.path, data, 6, (number) => !Number.isNaN(number))],
    result([bottom, top, eastLeft, eastRight, westLeft, westRight]) {
      if (bottom > top) return {};
      // With points on both sides, the narrower box may be the one across the date line.
      const crosses =
        wraps && 360 - (eastLeft - westRight) < eastRight - westLeft && eastLeft <= eastRight && westLeft <= westRight;
      const [left, right] = crosses
        ? [eastLeft, westRight]
        : [Math.min(westLeft, eastLeft), Math.max(eastRight, westRight)];
      return { bounds: { top_left: { lat: top, lon: left }, bottom_right: { lat: bottom, lon: right } } };
    },
  };
}
