// npm runs this for `npm pack` and for an install from git. It needs no Rust.
import { buildPackage } from './lib/workspace.mjs';

buildPackage();
