// An entry of its own, since it needs Node and a database.
export { DiskStore, type DiskStoreOptions } from '../disk/disk-store.js';
