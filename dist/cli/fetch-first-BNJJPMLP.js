import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  fetchFirst,
  fetchTips
} from "./chunk-WQRYVWR4.js";
import "./chunk-UTTENYZA.js";
import "./chunk-YLKRTWGK.js";
import "./chunk-6COEKZNY.js";
import "./chunk-NRPERZE4.js";
import "./chunk-2WHBQAWS.js";
import "./chunk-GDPKVO37.js";
import "./chunk-DKZDVNBK.js";
import "./chunk-SHBMXKB2.js";
import "./chunk-OCDFYT5J.js";
import "./chunk-5TU5Y6YZ.js";
import "./chunk-BP7GE3UE.js";
export {
  fetchFirst,
  fetchTips
};
