export type { Rollup } from '@ogive/collector';
export { DiskStore, type DiskStoreOptions } from '@ogive/collector/disk';
