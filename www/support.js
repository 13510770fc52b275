// Darkens the waiting page if the system is dark, and says why the page cannot start, if it cannot.
// This is a classic script in old syntax, so that any browser runs it.
(function () {
  // The smallest module that uses a SIMD instruction: one function that splats a zero and returns it.
  var simd = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11];
  var advice = " Chrome or Edge 109, Firefox 114, Safari 16.4 or anything newer will do.";
  var starting = document.getElementById("starting");
  var reason = "";
  if (typeof WebAssembly !== "object") {
    reason = "this browser lacks WebAssembly or has it turned off." + advice;
  } else if (!WebAssembly.validate(new Uint8Array(simd))) {
    reason = "this browser's WebAssembly lacks SIMD instructions." + advice;
  } else if (typeof Worker !== "function" || typeof DecompressionStream !== "function" || !Array.prototype.at) {
    reason = "this browser is too old." + advice;
  } else if (location.protocol === "file:" && document.querySelector("script[src]")) {
    reason = "this copy needs a web server. To run it from a disk, open peakscope.html instead.";
  }
  if (matchMedia("(prefers-color-scheme: dark)").matches) {
    document.documentElement.setAttribute("data-theme", "dark");
  }
  if (reason && starting) {
    starting.textContent = "Peakscope cannot run here, because " + reason;
    starting.setAttribute("data-unsupported", "");
  }
})();
