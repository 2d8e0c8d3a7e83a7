// Times its own frames. A LiteDigest answers for this visit, and a beacon reports the same values to the server.
import { Beacon } from 'ogive/beacon';
import { LiteDigest } from 'ogive/lite';

const PERCENTILES = [50, 75, 90, 95, 99, 99.9];
const frames = new LiteDigest();
const collector = await (await fetch('/collector')).text();
const beacon = new Beacon({ url: collector, intervalMs: 5000 });

const button = /** @type {HTMLButtonElement} */ (document.querySelector('button'));
const context = /** @type {CanvasRenderingContext2D} */ (document.querySelector('canvas')?.getContext('2d'));

/** @type {(id: string, text: string) => void} */
const show = (id, text) => document.getElementById(id)?.replaceChildren(text);

function draw() {
  context.clearRect(0, 0, 640, 200);
  context.font = '16px system-ui';
  for (const [row, percentile] of PERCENTILES.entries()) {
    const ms = frames.quantile(percentile / 100);
    const [y, width] = [32 * row, (460 * ms) / frames.max];
    context.fillStyle = '#2563eb';
    context.fillRect(60, y + 4, width, 24);
    context.fillStyle = '#000';
    context.fillText(`p${percentile}`, 0, y + 22);
    context.fillText(`${ms.toFixed(1)} ms`, 68 + width, y + 22);
  }
  show('count', String(frames.count));
  show('p99', frames.quantile(0.99).toFixed(1));
}

/** @type {number | undefined} */
let last;
// A hidden page gets no frames, so the time that it was away is none of them.
document.addEventListener('visibilitychange', () => {
  last = undefined;
});

/** @param {number} now */
function onFrame(now) {
  if (button.disabled) return;
  if (last !== undefined) {
    frames.insert(now - last);
    beacon.record('frame_ms', now - last);
    draw();
  }
  last = now;
  const busyUntil = performance.now() + (Math.random() < 0.05 ? 20 + 60 * Math.random() : 0);
  while (performance.now() < busyUntil);
  requestAnimationFrame(onFrame);
}
requestAnimationFrame(onFrame);

button.addEventListener('click', async () => {
  button.disabled = true;
  button.textContent = (await beacon.stop()) ? 'Reported' : 'The server did not answer';
});
