// What the server serves as /beacon.js.
import { Beacon } from '../beacon.js';
import { startBeacon } from '../global-beacon.js';

startBeacon((options) => new Beacon(options));
