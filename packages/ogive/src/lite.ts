export { LiteDigest } from '@ogive/core/lite';
