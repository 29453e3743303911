// Tells a browser at the floor (py/builder/floor.json) from an older one, by the last features that each needed.

export const capable = () =>
  ["Worker", "DecompressionStream", "MathMLElement", "WebAssembly"].every((name) => name in window) &&
  "Tag" in WebAssembly &&
  "inert" in HTMLElement.prototype &&
  CSS.supports("selector(:has(a))") &&
  CSS.supports("color", "color-mix(in srgb, red, red)");
