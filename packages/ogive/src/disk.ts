export type { Rollup } from '@ogive/store';
export { DiskStore, type DiskStoreOptions } from '@ogive/store/disk';
