import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  fetchOrdinarily,
  openFetched
} from "./chunk-TR5THVT3.js";
import "./chunk-T6KK2P26.js";
import "./chunk-W4E5WAJ3.js";
import "./chunk-5TU5Y6YZ.js";
import "./chunk-BP7GE3UE.js";
export {
  fetchOrdinarily,
  openFetched
};
