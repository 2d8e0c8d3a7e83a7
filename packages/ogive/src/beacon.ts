export { Beacon, type BeaconOptions, type Tags, type TimingType, type WebVital } from '@ogive/browser/beacon';
