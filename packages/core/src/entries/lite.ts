// The digest that needs no engine, and what a page needs to send one.

export { BucketDigest } from '../lite/bucket-digest.js';
export { LiteDigest } from '../lite/lite-digest.js';
export { bytesOf, doubles, headOf, sealed } from '../lite/packing.js';
