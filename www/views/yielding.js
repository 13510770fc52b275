// The controls of a structure that yields, for every view that has one.
import { is, only } from "./excitation.js";

/** @type {import("../ui/layout.js").Group["items"]} */
export const HYSTERESIS = ["hysteresis", ...only(is("hysteresis", "flag"), "flag"), "hardening", "stability"];

/** What a worked example puts back, unless it says otherwise. */
export const ELASTOPLASTIC = { hysteresis: "bilinear", hardening: 0, stability: 0 };
