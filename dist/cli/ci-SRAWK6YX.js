import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  headsOfCiJob,
  queueEntryOf,
  subjectOfCiJob
} from "./chunk-N7BSXIK4.js";
import "./chunk-XQ5T4YS6.js";
import "./chunk-24LL3YB3.js";
import "./chunk-HW2UXJY6.js";
import "./chunk-SHBMXKB2.js";
import "./chunk-JLXTH2KU.js";
import "./chunk-5TU5Y6YZ.js";
import "./chunk-BP7GE3UE.js";
export {
  headsOfCiJob,
  queueEntryOf,
  subjectOfCiJob
};
