// What the server serves as /vitals.js.
import type { Tags } from '@ogive/telemetry/sending';
import { onCLS, onFCP, onINP, onLCP, onTTFB } from 'web-vitals';
import { Beacon } from '../beacon.js';
import { startBeacon } from '../global-beacon.js';
import type { WebVital } from '../page-sender.js';
import { pageOf, timeOf, watchViews } from '../views.js';

/** Gives each value the `page` on which it happened, unless the script's own tags have one. */
class ViewBeacon extends Beacon {
  readonly #pageAt = watchViews();

  protected override tagsFor(cause?: PerformanceEntry | WebVital): Tags {
    return { page: this.#pageAt(cause && timeOf(cause)), ...super.tagsFor() };
  }
}

const beacon = startBeacon(
  (options) => new ViewBeacon(options),
  (path) => ({ page: pageOf(path) }),
);
if (beacon) {
  // The largest paint often comes after the first report.
  setTimeout(() => beacon.flush(), 5000);
  // Each change is a revision of one value, so it shows early and still counts once.
  for (const onVital of [onCLS, onFCP, onINP, onLCP, onTTFB]) onVital(beacon.webVital, { reportAllChanges: true });
}
