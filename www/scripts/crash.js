// What happens when the page's module panics: one restart with the work, and after that a choice.
// A page that has restarted never does so again by itself, so a scene that always panics makes no loop.

"use strict";

(function watchForCrashes() {
  const RECOVERY = "goldenpath.2.recovery";
  let hasRestarted = false;
  let hasCrashed = false;

  /**
   * Leaves a note for the next start, and returns whether the storage took it.
   * @param {"with-work" | "without-scene"} recovery
   */
  function announce(recovery) {
    try {
      sessionStorage.setItem(RECOVERY, recovery);
      return true;
    } catch {
      return false;
    }
  }

  /** @param {string} scene */
  function download(scene) {
    const href = URL.createObjectURL(new Blob([scene], { type: "application/json" }));
    Object.assign(document.createElement("a"), { href, download: "goldenpath.scene.json" }).click();
  }

  function startWithoutScene() {
    // A linked scene is in the address, and the user's own work is then not to blame.
    const isLinked = location.hash.startsWith("#scene=") || new URLSearchParams(location.search).has("example");
    if (isLinked) history.pushState(null, "", location.pathname);
    announce(isLinked ? "with-work" : "without-scene");
    location.reload();
  }

  /** @param {string} tag @param {string} textContent @param {object} [properties] */
  function element(tag, textContent, properties) {
    return Object.assign(document.createElement(tag), { textContent }, properties);
  }

  /** @param {string} cause @param {string | undefined} scene @param {boolean} isSaved */
  function showChoice(cause, scene, isSaved) {
    const state = isSaved ? "Your work is kept." : "Your work is not stored here, so save it before you restart.";
    const message = element("p", `goldenpath hit an internal error and has stopped. ${state}`);
    message.setAttribute("role", "alert");
    const buttons = element("div", "", { className: "buttons" });
    /** @param {string} label @param {() => void} onclick */
    const offer = (label, onclick) => buttons.append(element("button", label, { className: "outlined", onclick }));
    if (scene) offer("Save the scene as a file", () => download(scene));
    offer("Restart", () => location.reload());
    if (isSaved) offer("Restart without this scene", startWithoutScene);
    const screen = element("main", "", { className: "crash" });
    screen.dataset.status = "error";
    screen.append(message, buttons, element("pre", cause));
    document.getElementById("app")?.replaceWith(screen);
  }

  window.takeGoldenpathRecovery = () => {
    try {
      const recovery = sessionStorage.getItem(RECOVERY);
      sessionStorage.removeItem(RECOVERY);
      hasRestarted = recovery !== null;
      return recovery;
    } catch {
      // Without the note there is no telling, and no restart must follow a restart.
      hasRestarted = true;
      return null;
    }
  };

  window.reportGoldenpathCrash = (cause, scene, isSaved) => {
    if (hasCrashed) return;
    hasCrashed = true;
    console.error(cause);
    // The dead module's listeners would swallow keys, such as Space on a button.
    window.addEventListener("keydown", (event) => event.stopPropagation(), true);
    if (isSaved && !hasRestarted && announce("with-work")) location.reload();
    else showChoice(cause, scene, isSaved);
  };

  // Running out of memory ends the module without a panic.
  /** @param {unknown} error */
  function noteTrap(error) {
    if (error instanceof WebAssembly.RuntimeError) window.reportGoldenpathCrash(`${error}`, undefined, true);
  }
  window.addEventListener("error", (event) => noteTrap(event.error));
  window.addEventListener("unhandledrejection", (event) => noteTrap(event.reason));
})();
