// Says why the page cannot start here: the browser is too old, or the host's policy forbids it.
// It runs before any other script and keeps to ECMAScript 3, so that old browsers can read it.

window.goldenpathPreflight = (function () {
  "use strict";

  var NEEDED = "Safari 15.4, Firefox 115, Chrome 109 or a later browser";
  var app = /** @type {HTMLElement} */ (document.getElementById("app"));

  /** @param {string} text @param {string} role */
  function show(text, role) {
    var message = document.createElement("p");
    message.className = "loading";
    message.setAttribute("role", role);
    message.appendChild(document.createTextNode(text));
    app.innerHTML = "";
    app.appendChild(message);
  }

  /** @param {string} what @param {string} directive */
  function blocked(what, directive) {
    return "goldenpath cannot start: this site’s Content-Security-Policy blocks " + what + ". Its host needs to allow " + directive + ".";
  }

  /** Each probe is for something that came with one of the needed versions. */
  function isRecentEnough() {
    if (!window.CSS || !CSS.supports) return false;
    var isFirefox = CSS.supports("-moz-appearance", "none");
    return CSS.supports("height", "1dvh") && "MathMLElement" in window && (!isFirefox || "toSorted" in []);
  }

  function mayCompile() {
    try {
      var empty = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]);
      // WebKit objects only to the instance.
      return Boolean(new WebAssembly.Instance(new WebAssembly.Module(empty)));
      // eslint-disable-next-line no-unused-vars -- ECMAScript 3 needs a name here.
    } catch (error) {
      return false;
    }
  }

  function obstacle() {
    if (!window.WebAssembly) return "goldenpath needs " + NEEDED + ", with WebAssembly turned on.";
    if (!isRecentEnough()) return "This browser is too old for goldenpath, which needs " + NEEDED + ".";
    if (!mayCompile()) return blocked("WebAssembly", "script-src 'wasm-unsafe-eval'");
    if (!getComputedStyle(app).getPropertyValue("--text")) return blocked("inline styles", "style-src 'unsafe-inline'");
    return "";
  }

  var reason = obstacle();
  show(reason || "Loading goldenpath…", reason ? "alert" : "status");

  // A blocked file looks like a missing one. Only this event tells them apart, and it may come after the failure.
  var blockedFile = "";
  var hasFailed = false;

  function blame() {
    if (hasFailed && blockedFile) show(blockedFile, "alert");
  }

  if (!reason) {
    document.addEventListener("securitypolicyviolation", function (event) {
      if (/^script-src/.test(event.effectiveDirective)) blockedFile = blocked("its script file", "script-src 'self'");
      if (event.effectiveDirective === "connect-src") blockedFile = blocked("its WebAssembly file", "connect-src 'self' data:");
      blame();
    });
  }

  return {
    hasPassed: !reason,
    blamePolicy: function () {
      hasFailed = true;
      blame();
    }
  };
})();
